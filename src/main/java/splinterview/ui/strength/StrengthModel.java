package splinterview.ui.strength;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import splinterview.engine.Outcome;
import splinterview.engine.guide.Refusal;
import splinterview.explain.comparison.Comparison;
import splinterview.explain.comparison.Contrast;
import splinterview.explain.comparison.Entry;
import splinterview.explain.comparison.Group;
import splinterview.explain.comparison.Slack;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.geometry.Scene;
import splinterview.explain.narration.Explanation;
import splinterview.logic.Locality;
import splinterview.syntax.SmtPrinter;
import splinterview.ui.model.Background;
import splinterview.ui.model.Shown;
import splinterview.ui.model.Workspace;

/**
 * The state of the Strength view. Work flows one way, each stage in the background: the survey of all variants; the
 * ranking, which adds the answer and the user's candidate; and the contrast and the plot of what is chosen.
 */
final class StrengthModel {
    /** Two chosen interpolants, with the words for them. */
    record Verdict(Contrast contrast, List<Explanation.Line> reasons) {}

    /**
     * The shadows and the chosen interpolants.
     *
     * @param moved whether only the slack has changed, so that the frame should stay
     */
    record Plot(Scene scene, Locality locality, boolean moved) {}

    final ObjectProperty<Optional<Survey>> survey = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Ranking>> ranking = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Verdict>> verdict = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Plot>> plot = new SimpleObjectProperty<>(Optional.empty());

    /** Why there is no ranking, or that some work was given up; else empty. */
    final ObjectProperty<String> notice = new SimpleObjectProperty<>("");

    private final Workspace workspace;
    private final Background surveying = new Background();
    private final Background placing = new Background();
    private final Background contrasting = new Background();
    private final Background plotting = new Background();
    private final Background printing = new Background();
    private Choice choice = Choice.AUTOMATIC;
    private boolean candidateIsNew;
    private boolean sliding;

    StrengthModel(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Whether the ranking is of an earlier proof than the workspace's. */
    boolean isStale() {
        return ranking.get()
                .map(Ranking::comparison)
                .filter(known -> !workspace.shows(
                        shown -> Survey.covers(known, shown.solved().exploration())))
                .isPresent();
    }

    /** Catches up with the workspace. */
    void follow() {
        Optional<SolvedExploration> shown = workspace.shown().map(Shown::solved);
        Optional<String> obstacle =
                shown.map(StrengthModel::obstacle).orElse(Optional.of("Enter A and B to compare their interpolants."));
        notice.set(obstacle.orElse(""));
        if (obstacle.isPresent()) {
            rest();
            survey.set(Optional.empty());
            ranking.set(Optional.empty());
            verdict.set(Optional.empty());
            plot.set(Optional.empty());
        } else if (survey.get()
                .filter(known -> known.covers(shown.orElseThrow()))
                .isPresent()) {
            if (surveying.runningProperty().get()) {
                place();
            } else {
                surveyed(survey.get().orElseThrow());
            }
        } else {
            rest();
            sliding = false;
            survey.set(Optional.empty());
            surveying.submit(budget -> Survey.start(shown.orElseThrow(), budget), this::surveyed, this::stopped);
        }
    }

    private static Optional<String> obstacle(SolvedExploration solved) {
        Optional<Refusal> refusal = solved.result().refusal();
        if (refusal.isPresent()) {
            return Optional.of("There is nothing to compare: " + refusal.get().message() + ".");
        }
        Outcome outcome = solved.solution().run().outcome();
        if (outcome instanceof Outcome.Consistent) {
            return Optional.of("A and B are consistent, so they have no interpolant.");
        }
        return outcome instanceof Outcome.Stopped stopped
                ? Optional.of("There is no proof to compare on: " + stopped.reason() + ".")
                : Optional.empty();
    }

    /** Drops all work, until the next {@link #follow}. */
    void rest() {
        List.of(surveying, placing, contrasting, plotting).forEach(Background::discard);
    }

    /** Gives up the variants that are still to be tried. */
    void stopSurvey() {
        surveying.discard();
        survey.set(survey.get().map(Survey::abandoned));
        place();
    }

    private void stopped(String reason) {
        notice.set("Stopped: " + reason + ".");
    }

    private void surveyed(Survey now) {
        survey.set(Optional.of(now));
        if (now.next().isPresent()) {
            surveying.submit(now::advance, this::surveyed, this::stopped);
        }
        place();
    }

    private void place() {
        Optional<SolvedExploration> shown = workspace.shown().map(Shown::solved);
        Optional<Survey> known =
                survey.get().filter(found -> shown.filter(found::covers).isPresent());
        if (known.isEmpty()) {
            return;
        }
        Comparison surveyed = known.get().comparison();
        Exploration now = workspace.exploration();
        placing.submit(budget -> Ranking.of(surveyed, shown.orElseThrow(), now, budget), this::placed, this::stopped);
    }

    private void placed(Ranking next) {
        choice = choice.following(ranking.get().map(Ranking::answer).orElse(""), next.answer());
        Optional<Entry> own = next.comparison().entry(Candidate.NAME);
        if (candidateIsNew && own.isPresent()) {
            choice = Choice.of(Stream.concat(next.comparison().entry(next.answer()).stream(), own.stream())
                    .toList());
        }
        candidateIsNew = false;
        show(next);
    }

    private void show(Ranking unchosen) {
        Ranking next = unchosen.choosing(choice);
        boolean moved = sliding;
        ranking.set(Optional.of(next));
        plotting.discard();
        contrasting.submit(
                budget -> next.contrast(budget).map(both -> new Verdict(both, ContrastWords.reasons(both, budget))),
                found -> {
                    verdict.set(found);
                    plotting.submit(
                            budget ->
                                    new Plot(next.scene(found.map(Verdict::contrast), budget), next.locality(), moved),
                            drawn -> plot.set(Optional.of(drawn)),
                            this::stopped);
                },
                this::stopped);
    }

    private void choose(Function<Ranking, Choice> change) {
        sliding = false;
        ranking.get().ifPresent(known -> {
            choice = change.apply(known);
            show(known);
        });
    }

    void toggle(Group group) {
        choose(known -> Choice.toggling(known.chosen(), group, known.answer()));
    }

    /** Puts another entry in the place of a chosen one. */
    void replace(int position, Entry entry) {
        choose(known -> {
            List<Entry> chosen = new ArrayList<>(known.chosen());
            chosen.set(position, entry);
            return Choice.of(chosen);
        });
    }

    void propose(String text) {
        if (!text.equals(workspace.exploration().candidate())) {
            workspace.type("Typing", workspace.exploration().withCandidate(text));
        }
        candidateIsNew = true;
        sliding = false;
        place();
    }

    /** The exploration whose answer is this entry, if there is one. */
    Optional<Exploration> giving(Entry entry) {
        return ranking.get().flatMap(known -> known.comparison().giving(entry, workspace.exploration()));
    }

    /** Makes the workspace give this entry as its answer. */
    void adopt(Entry entry) {
        Exploration adopted = giving(entry).orElseThrow();
        // With another order or labelling, the same names stand for other interpolants.
        boolean sameNames = survey.get()
                .filter(known -> Survey.covers(known.comparison(), adopted))
                .isPresent();
        choice = ranking.get()
                .filter(known -> sameNames)
                .map(known -> Choice.of(known.chosen()))
                .orElse(Choice.AUTOMATIC);
        sliding = false;
        workspace.perform("Use " + entry.name(), adopted);
    }

    /** Prints an entry in full, in the language of the input. */
    void copy(Entry entry, Consumer<String> clipboard) {
        boolean script = workspace.exploration().source().isSmtLib();
        printing.submit(
                budget -> script
                        ? SmtPrinter.term(entry.formula(), budget)
                        : entry.printer().text(entry.formula(), budget).toString(),
                clipboard,
                this::stopped);
    }

    void slide(Slack room, BigInteger slack) {
        sliding = true;
        workspace.during(
                "Slack",
                workspace
                        .exploration()
                        .withSettings(room.apply(workspace.exploration().settings(), slack)));
    }
}
