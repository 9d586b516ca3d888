package splinterview.explain.narration;

import java.util.ArrayList;
import java.util.List;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Origin;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.proof.resolution.Clause;
import splinterview.syntax.MathText;

/** The rows of a resolution proof's outline. */
final class ClauseSummaries {
    private static final int MOST_PREMISES = 5;

    private final Outline outline;
    private final List<Clause> clauses;

    ClauseSummaries(Outline outline) {
        this.outline = outline;
        this.clauses = outline.solution().clauses();
    }

    Summary of(OutlineStep step) {
        Clause clause = clauses.get(step.anchor());
        return new Summary(
                MathText.of(title(step, clause)),
                MathText.of(note(step, clause)),
                List.of(new Summary.Result(step.anchor(), Phrase.readable(clause.formula()))),
                0);
    }

    private String title(OutlineStep step, Clause clause) {
        Origin origin = outline.origin(step);
        if (clause instanceof Clause.Input input) {
            return "Clause of " + input.side();
        } else if (clause instanceof Clause.Lemma) {
            return origin == Origin.BOTH ? "Lemma between A and B" : "Lemma";
        } else if (clause.literals().isEmpty()) {
            return origin == Origin.BOTH ? "A and B contradict" : origin + " contradicts itself";
        } else if (step.kind() == OutlineStep.Kind.FACT || step.kind() == OutlineStep.Kind.RULE) {
            return "Resolve " + Phrase.count(clause.premises().size(), "clause");
        }
        return switch (origin) {
            case A, B -> "From " + origin + " alone";
            case BOTH -> "From A and B";
            case NEITHER -> "From arithmetic alone";
        };
    }

    private String note(OutlineStep step, Clause clause) {
        if (clause instanceof Clause.Input input) {
            return outline.solution().sources().origin(input);
        }
        List<String> parts = new ArrayList<>();
        if (step.size() > 1 && step.kind() != OutlineStep.Kind.FACT) {
            long lemmas = step.rules().filter(outline.solution()::isLemma).count();
            parts.add(Phrase.count(step.size(), "clause")
                    + (lemmas == 0 ? "" : " with " + Phrase.count(lemmas, "lemma")));
        }
        List<Integer> used = outline.inputs(step).stream()
                .map(rule -> cited(rule, step) + 1)
                .distinct()
                .limit(MOST_PREMISES + 1L)
                .sorted()
                .toList();
        if (!used.isEmpty()) {
            parts.add("uses " + Phrase.list(used, ", ", MOST_PREMISES));
        }
        return String.join("; ", parts);
    }

    /**
     * The rule by which a step cites a premise. That is the anchor of the outline step that holds the premise, unless
     * that step rests on a side that the citing step does not.
     */
    private int cited(int premise, OutlineStep user) {
        OutlineStep top = outline.containing(premise, Detail.OUTLINE);
        Origin needed = outline.origin(user);
        boolean asWhole = user.detail() == Detail.OUTLINE
                && needed.with(outline.origin(top)) == needed
                && !top.has(user.anchor());
        return asWhole ? top.anchor() : premise;
    }
}
