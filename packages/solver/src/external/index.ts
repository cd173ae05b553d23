export {
  createExternalSolver,
  type ExternalSolverName,
  type ExternalSolverOptions,
  externalSolverNames,
} from "./external-solver";
