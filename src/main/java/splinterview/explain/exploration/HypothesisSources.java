package splinterview.explain.exploration;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import splinterview.engine.Assumption;
import splinterview.engine.CutPair;
import splinterview.engine.CutProof;
import splinterview.engine.InterpolationMethod;
import splinterview.logic.Assertion;
import splinterview.logic.Formula;
import splinterview.logic.Side;
import splinterview.proof.Hypothesis;
import splinterview.proof.resolution.Clause;
import splinterview.syntax.source.Conjunct;

/** Says where each hypothesis and input clause of a proof comes from. Safe to use from any thread. */
public final class HypothesisSources {
    private final CutPair pair;
    private final InterpolationMethod.Source source;

    /** For each side, the first assertion that has each conjunct. That is the one that a search reads it from. */
    private final Map<Side, Map<Formula, Assertion>> assertions = new ConcurrentHashMap<>();

    HypothesisSources(CutProof proof) {
        this.pair = proof.result().pair();
        this.source = proof.method().source();
    }

    /** The pair that was proved. */
    public CutPair pair() {
        return pair;
    }

    /** Empty for the user's own. */
    public Optional<Assumption> assumption(Hypothesis hypothesis) {
        return pair.assumptions().isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(assertions
                                .computeIfAbsent(hypothesis.side(), this::index)
                                .get(hypothesis.source()))
                        .flatMap(assertion -> assumption(assertion, hypothesis.side()));
    }

    public Optional<Assumption> assumption(Clause.Input input) {
        return assumption(pair.problem().assertions(input.side()).get(input.assertion()), input.side());
    }

    private Optional<Assumption> assumption(Assertion assertion, Side side) {
        return pair.assumptions().stream()
                .filter(assumed -> assumed.side() == side && assumed.assertion().equals(assertion))
                .findFirst();
    }

    private Map<Formula, Assertion> index(Side side) {
        Map<Formula, Assertion> first = new HashMap<>();
        for (Assertion assertion : pair.problem().assertions(side)) {
            Conjunct.unplaced(assertion).forEach(conjunct -> first.putIfAbsent(conjunct.formula(), assertion));
        }
        return first;
    }

    /** Such as "line 3" or "the interpolant of cut 2". Empty for the user's own, if that comes from no text. */
    public String origin(Hypothesis hypothesis) {
        return origin(assumption(hypothesis), hypothesis.line());
    }

    public String origin(Clause.Input input) {
        return origin(assumption(input), input.line());
    }

    private String origin(Optional<Assumption> assumption, int line) {
        return assumption.map(this::name).orElse(line > 0 ? "line " + line : "");
    }

    /** A noun phrase. */
    public String name(Assumption assumption) {
        int cut = assumption.cut() + 1;
        return switch (assumption.kind()) {
            case INTERPOLANT -> "the interpolant of cut " + cut;
            case NEGATED_INTERPOLANT -> "the negated interpolant of cut " + cut;
            case NEGATED_CANDIDATE ->
                "the negated candidate from "
                        + switch (source) {
                            case PREFIX_SUMS -> "prefix sums";
                            case BOUNDS -> "bounds";
                            default -> "the guide";
                        };
            case GUIDE_TERM -> "the definition of a term of the guide";
        };
    }
}
