package dev.riddle.solver.cdcl;

import dev.riddle.solver.engine.Branching;
import dev.riddle.solver.engine.SearchListener;
import dev.riddle.solver.engine.SearchOptions;
import dev.riddle.solver.proof.ProofSink;
import org.jspecify.annotations.Nullable;

/** All that is chosen when a solver is made. */
record Setup(
    SearchOptions options,
    @Nullable Branching branching,
    @Nullable SearchListener listener,
    @Nullable ProofSink proof,
    Pace pace) {}
