package splinterview.engine;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import splinterview.engine.SolvedQuery.Assumption;
import splinterview.limits.Budget;

/** The answer at one cut, with the means to rebuild the proof that gave it. */
record SolvedCut(Answer answer, Supplier<List<Assumption>> assumptions, Function<Budget, Solution> solution) {}
