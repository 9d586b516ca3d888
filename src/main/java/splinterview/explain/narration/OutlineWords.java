package splinterview.explain.narration;

import java.util.List;
import java.util.function.Function;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.Origin;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.Timeline;
import splinterview.explain.outline.AtomEntry;
import splinterview.explain.outline.Outline;
import splinterview.explain.outline.OutlineStep;
import splinterview.limits.Budget;
import splinterview.logic.Side;
import splinterview.proof.Fact;
import splinterview.proof.Justification;
import splinterview.syntax.MathText;

/** Explains a step of several rules: what it sets out to do, and what it arrives at. */
final class OutlineWords {
    private static final int MOST_LISTED = 6;
    private static final int MOST_BRANCHES = 3;

    private final Outline outline;
    private final OutlineStep step;
    private final Budget budget;
    private final Timeline timeline;
    private final SearchSummaries search;
    private final Passage what = new Passage();
    private final Passage interpolation = new Passage();

    OutlineWords(Outline outline, OutlineStep step, Budget budget) {
        this.outline = outline;
        this.step = step;
        this.budget = budget;
        this.timeline = outline.timeline();
        this.search = new SearchSummaries(outline);
    }

    Explanation explanation() {
        switch (step.kind()) {
            case ONE_SIDED, TWO_SIDED -> derivation();
            case HYPOTHESES -> hypotheses();
            case SPLIT -> split();
            case BRANCH -> branch();
            case FACT -> fact();
            default -> elimination();
        }
        if (!outline.isNeeded(step)) {
            what.remark("The final proof does not need this step.");
        }
        entries();
        return new Explanation(Summary.of(outline, step).title(), what.lines(), interpolation.lines());
    }

    private Explanation rule(int rule) {
        return Words.of(outline.solution(), new Place(outline.lemma(), rule), budget);
    }

    private void fact() {
        Explanation main = rule(step.anchor());
        what.quote(main.what());
        interpolation.quote(main.interpolation());
        if (outline.isResolution() || step.last() == step.anchor()) {
            return;
        }
        for (int rule = step.anchor() + 1; rule <= step.last(); rule++) {
            Fact fact = timeline.fact(rule).orElseThrow();
            if (!Words.isSkippedScale(timeline, fact)) {
                what.say(
                                fact.justification() instanceof Justification.Tighten
                                        ? "Over the integers the constant can be rounded, to a multiple of the other numbers’ gcd:"
                                        : "Without the common factor, that is:")
                        .result(search.result(rule));
                interpolation.quote(rule(rule).interpolation());
            }
        }
    }

    private void hypotheses() {
        for (Side side : Side.values()) {
            what.say(search.hypotheses(step, side).isEmpty() ? "The search takes nothing from {}." : "{} gives:", side);
            list(
                    what,
                    search.hypotheses(step, side),
                    MOST_LISTED,
                    fact -> Phrase.of(
                            "{}{}",
                            fact,
                            search.assumed(List.of(fact))
                                    .map(origin -> "   (" + origin + ")")
                                    .orElse("")));
        }
        if (search.facts(step).stream().anyMatch(fact -> !(fact.justification() instanceof Justification.Hyp))) {
            what.say("Where the coefficients have a common factor, the search rounds the constant and divides.");
        }
        if (timeline.annotation().isPresent()) {
            interpolation.say("An inequality of A is its own partial interpolant, and one of B has 0 ≤ 0.");
        }
    }

    private void elimination() {
        switch (step.kind()) {
            case PROJECTION -> what.quote(rule(step.anchor()).what());
            case PROJECTIONS ->
                what.say(
                        "{} are projected one after another. Each projection is exact, so the integer solutions of the"
                                + " other variables stay the same.",
                        Phrase.count(step.children().size(), "variable"));
            case EQUALITIES ->
                what.say(
                        "Equalities go first, as eliminating one loses nothing. Each is solved for one"
                                + " variable, after a change of variables if no coefficient is ±1, and substituted in the rest.");
            default ->
                what.say(
                        "A linear combination of {} holds too. Where its coefficients have a common factor, its constant"
                                + " is rounded, which cuts off no integer point.",
                        Phrase.count(outline.inputs(step).size(), "fact"));
        }
        if (!ending()) {
            List<Integer> results = search.results(step);
            what.say(results.isEmpty() ? "That gives no fact that a later step uses." : "That gives:");
            list(what, results, MOST_LISTED, search::result);
            List<MathText> partials = results.stream()
                    .limit(MOST_LISTED)
                    .flatMap(rule -> Words.partial(outline, rule, budget)
                            .map(partial -> Phrase.of("{}   [{}]", search.result(rule), partial))
                            .stream())
                    .toList();
            if (!partials.isEmpty()) {
                interpolation.say("A’s part of each fact is its partial interpolant, in brackets:");
                partials.forEach(partial -> interpolation.show("{}", partial));
            }
        }
    }

    /** Says why the step ends in ⊥, and returns whether it does. */
    private boolean ending() {
        search.ending(step)
                .ifPresent(why -> what.say("That ends in a contradiction:").result(why));
        search.closing(step).ifPresent(rule -> interpolation.quote(rule(rule).interpolation()));
        return search.closing(step).isPresent();
    }

    private void split() {
        Explanation opening = rule(step.anchor());
        what.quote(opening.what());
        list(
                what,
                step.branches(),
                MOST_BRANCHES,
                branch -> Phrase.of("{}:  {}", search.title(branch), search.note(branch)));
        interpolation.quote(opening.interpolation());
        String lead = search.isJoined(step)
                ? "Together they give:"
                : "This split is dropped, as its last branch alone gives:";
        search.closing(step)
                .flatMap(rule -> Words.partial(outline, rule, budget))
                .ifPresent(partial -> interpolation.say(lead).result(partial));
    }

    private void branch() {
        what.quote(rule(step.anchor()).what());
        if (!ending()) {
            what.say("In this branch {}.", search.note(step));
        }
    }

    private void derivation() {
        Origin origin = outline.origin(step);
        what.say(
                        "Resolution derives this clause from {}, by way of {}:",
                        switch (origin) {
                            case A, B -> origin + " alone";
                            case BOTH -> "A and B together";
                            case NEITHER -> "lemmas of arithmetic";
                        },
                        Phrase.count(step.size() - 1, "other"))
                .result(Summary.of(outline, step).result());
        if (step.anchor() == outline.size() - 1) {
            what.say("The clause is empty, so A and B are inconsistent.");
        }
        Words.partial(outline, step.anchor(), budget)
                .ifPresent(partial -> interpolation
                        .say(step.anchor() == outline.size() - 1 ? "The interpolant is" : "The partial interpolant is")
                        .result(partial));
    }

    private void entries() {
        List<MathText> atoms = outline.entries().stream()
                .filter(entry -> step.has(entry.rule()))
                .map(AtomEntry::atom)
                .map(Phrase::readable)
                .toList();
        if (!atoms.isEmpty()) {
            interpolation.remark(
                    "Of the interpolant’s atoms, these enter here: {}.", Phrase.list(atoms, ", ", MOST_LISTED));
        }
    }

    private static <T> void list(Passage out, List<T> items, int most, Function<T, MathText> line) {
        items.stream().limit(most).forEach(item -> out.show("{}", line.apply(item)));
        if (items.size() > most) {
            out.say("and {} more.", items.size() - most);
        }
    }
}
