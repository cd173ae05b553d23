import { buildAll, install } from "./workspace.js";

install();
buildAll();
