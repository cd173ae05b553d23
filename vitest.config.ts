export { testPreset as default } from "./tooling/presets/vitest.ts";
