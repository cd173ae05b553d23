export { readYamlStudy, type YamlReadOptions, type YamlScenario, type YamlStudy } from "./read-yaml-study";
export { yamlModelSchema } from "./schema";
export { writeYamlStudy } from "./write-yaml-study";
