package dev.riddle.solver.external;

/** Another solver could not be run, or gave no answer that can be trusted. */
public final class ExternalSolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ExternalSolverException(SolverCommand command, String trouble) {
    super("the solver '" + command.text() + "' " + trouble, null, false, false);
  }
}
