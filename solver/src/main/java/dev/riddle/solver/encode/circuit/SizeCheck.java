package dev.riddle.solver.encode.circuit;

import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.Limit;
import dev.riddle.solver.budget.LimitExceededException;
import java.math.BigInteger;
import java.util.Locale;
import java.util.function.Supplier;

/** Refuses an encoding that would pass the clause limit, before it writes anything. */
public final class SizeCheck {
  /** Counts may stop here; nobody needs the digits of a larger one. */
  public static final BigInteger COUNTLESS = BigInteger.TEN.pow(60);

  private static final int MOST_DIGITS_SHOWN = 15;

  private SizeCheck() {}

  /** {@code advice} names a smaller choice. */
  public static void refuseIfTooLarge(
      Budget budget, String what, BigInteger clauses, Supplier<String> advice) {
    if (!fits(budget, clauses)) {
      throw refusal(budget, what, describe(clauses), advice.get());
    }
  }

  public static boolean fits(Budget budget, BigInteger clauses) {
    return clauses.compareTo(BigInteger.valueOf(budget.limit(Limit.CLAUSES))) <= 0;
  }

  public static LimitExceededException refusal(
      Budget budget, String what, String clauses, String advice) {
    String need = what + " needs " + clauses + " clauses here";
    return new LimitExceededException(Limit.CLAUSES, budget.limit(Limit.CLAUSES), need, advice);
  }

  public static String describe(BigInteger count) {
    if (count.compareTo(COUNTLESS) >= 0) {
      return "over 10^60";
    }
    String digits = count.toString();
    if (digits.length() <= MOST_DIGITS_SHOWN) {
      return String.format(Locale.ROOT, "%,d", count);
    }
    return "about " + digits.charAt(0) + "." + digits.charAt(1) + " × 10^" + (digits.length() - 1);
  }
}
