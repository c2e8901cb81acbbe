package dev.riddle.server.lsp.client;

import com.google.common.util.concurrent.MoreExecutors;
import dev.riddle.language.source.ModelException;
import dev.riddle.solver.budget.Budget;
import dev.riddle.solver.budget.LimitExceededException;
import dev.riddle.solver.budget.StoppedException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.jspecify.annotations.Nullable;

/** Runs requests off the thread that reads messages, so that none can delay an edit or another. */
public final class Requests {
  private final Editor editor;
  private final Executor threads;

  public Requests(Editor editor, Executor threads) {
    this.editor = editor;
    this.threads = threads;
  }

  public Editor editor() {
    return editor;
  }

  /** Runs its tasks one after the other, on the same threads. */
  public Executor newLane() {
    return MoreExecutors.newSequentialExecutor(threads);
  }

  /** Starts the work. Cancelling the answer, as {@code $/cancelRequest} does, spends the budget. */
  public <T extends @Nullable Object> CompletableFuture<T> run(Budget budget, Supplier<T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    var unused = answer.whenComplete((result, failure) -> budget.cancel());
    threads.execute(() -> complete(answer, work));
    return answer;
  }

  private <T extends @Nullable Object> void complete(
      CompletableFuture<T> answer, Supplier<T> work) {
    try {
      answer.complete(work.get());
    } catch (ResponseErrorException refusal) {
      answer.completeExceptionally(refusal);
    } catch (ModelException refusal) {
      answer.completeExceptionally(Failures.refused(refusal));
    } catch (LimitExceededException tooLarge) {
      answer.completeExceptionally(Failures.failed("Too large: " + tooLarge.getMessage()));
    } catch (StoppedException superseded) {
      answer.completeExceptionally(Failures.modified());
    } catch (RuntimeException | Error failure) {
      answer.completeExceptionally(Failures.failed(editor.report(failure)));
    }
  }
}
