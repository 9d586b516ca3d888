package splinterview.interpolation;

import java.util.List;
import splinterview.logic.Formula;

/** What A and B include at a node besides their hypotheses: their shares of assumptions, and what was handed over. */
public record Context(List<Formula> a, List<Formula> b) {
    public static final Context NONE = new Context(List.of(), List.of());

    Context swapped() {
        return new Context(b, a);
    }
}
