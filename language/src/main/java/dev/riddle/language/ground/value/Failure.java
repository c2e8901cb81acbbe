package dev.riddle.language.ground.value;

import dev.riddle.language.model.Instance;
import dev.riddle.language.source.Diagnostic;
import dev.riddle.language.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A mistake in the model. On its way out it collects the bindings under which it happened. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_BINDINGS = 12;

  private final transient Diagnostic cause;
  private final transient List<Instance.Binding> bindings;
  private final String call;

  public Failure(Span span, String message) {
    this(Diagnostic.error(span, message));
  }

  public Failure(Diagnostic cause) {
    this(cause, List.of(), "");
  }

  private Failure(Diagnostic cause, List<Instance.Binding> bindings, String call) {
    super(cause.message(), null, false, false);
    this.cause = cause;
    this.bindings = bindings;
    this.call = call;
  }

  /** The error for a value of the wrong kind; {@code advice} is empty or a clause. */
  public static Failure expected(Span span, String wanted, Value found, String advice) {
    String message = "expected " + wanted + ", but found " + Wording.describe(found);
    return new Failure(span, advice.isEmpty() ? message : message + "; " + advice);
  }

  /** This failure, seen from the loops around it. */
  public Failure within(List<Instance.Binding> outer) {
    List<Instance.Binding> all = new ArrayList<>(outer);
    all.addAll(bindings);
    return new Failure(
        cause, List.copyOf(all.subList(0, Math.min(all.size(), MOST_BINDINGS))), call);
  }

  /** This failure, seen from a call of the function that holds it. The innermost call is kept. */
  public Failure inCall(String description) {
    return call.isEmpty() ? new Failure(cause, bindings, ", in " + description) : this;
  }

  public Diagnostic diagnostic() {
    String where = bindings.isEmpty() ? "" : " " + Instance.bindingsText(bindings);
    return new Diagnostic(
        cause.severity(), cause.span(), cause.message() + where + call, cause.fixes());
  }
}
