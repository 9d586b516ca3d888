package splinterview.explain.cuts;

import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;

/** Unrolled loops, as typed sequences. */
public final class Traces {
    private Traces() {}

    /** In the three texts, # stands for the present version of a variable and $ for the next. */
    public static Exploration unrolled(String init, String step, String bad, int turns) {
        StringBuilder text = new StringBuilder("part init: " + init.replace("#", "0") + "\n");
        for (int k = 0; k < turns; k++) {
            text.append("part turn" + (k + 1) + ": "
                    + step.replace("#", String.valueOf(k)).replace("$", String.valueOf(k + 1)) + "\n");
        }
        return Exploration.of(Source.Sequence.of(text + "part error: " + bad.replace("#", String.valueOf(turns))));
    }

    /** Its interpolants count i, and its invariant is j = 2i. */
    public static Exploration counters(int turns) {
        return unrolled("i# = 0, j# = 0", "i# < 5000, i$ = i# + 1, j$ = j# + 2", "i# >= 5000, j# != 2 i#", turns);
    }
}
