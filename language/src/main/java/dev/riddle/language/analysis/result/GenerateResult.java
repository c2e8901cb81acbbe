package dev.riddle.language.analysis.result;

import dev.riddle.language.model.Instance;
import dev.riddle.language.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A subset of the hints that fixes the same solution. Unless the verdict, which speaks of the model
 * with all its hints, is unique, nothing is dropped.
 *
 * @param minimal if false the budget ran out, and more hints might go
 * @param puzzle the new text of each file that changes (the model, a grid file); empty if no hint
 *     is dropped or the change cannot be written
 */
public record GenerateResult(
    Verdict verdict,
    Status status,
    List<Instance> kept,
    List<Instance> dropped,
    boolean minimal,
    List<Source> puzzle,
    @Nullable Solution solution,
    Statistics statistics) {}
