package splinterview.syntax.source;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import splinterview.logic.Assertion;

/** What a reader knows beyond the formulas: the conjuncts of each assertion with their places, and its warnings. */
public final class SourceMap {
    private final List<Conjunct> conjuncts;
    private final List<Warning> warnings;
    private final IdentityHashMap<Assertion, List<Conjunct>> byAssertion = new IdentityHashMap<>();

    public SourceMap(List<Conjunct> conjuncts, List<Warning> warnings) {
        this.conjuncts = List.copyOf(conjuncts);
        this.warnings = List.copyOf(warnings);
        for (Conjunct conjunct : conjuncts) {
            byAssertion
                    .computeIfAbsent(conjunct.assertion(), key -> new ArrayList<>())
                    .add(conjunct);
        }
    }

    /** All of them, in the order of the text. */
    public List<Conjunct> conjuncts() {
        return conjuncts;
    }

    /**
     * The conjuncts of an assertion. One from another reading of the same text is found by equality, which is slower;
     * one from no text has conjuncts without places.
     */
    public List<Conjunct> conjuncts(Assertion assertion) {
        List<Conjunct> found = byAssertion.get(assertion);
        for (int i = 0; found == null && assertion.line() > 0 && i < conjuncts.size(); i++) {
            Assertion other = conjuncts.get(i).assertion();
            found = other.line() == assertion.line() && other.equals(assertion) ? byAssertion.get(other) : null;
        }
        return found == null ? Conjunct.unplaced(assertion) : List.copyOf(found);
    }

    public List<Warning> warnings() {
        return warnings;
    }
}
