import { defaultSolver } from "@gridloom/solver";

defaultSolver();
