export { toZod } from "./element-schemas";
