package splinterview.explain.exploration;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import splinterview.engine.QuerySolver;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.modelcheck.AutoGuide;
import splinterview.search.Steering;

/**
 * All that a user has put into a problem. The run is not part of it, as it follows from the source and the settings.
 * The step, the folds, the notes and the candidate are those of the source's current cut.
 *
 * @param note on the problem as a whole
 * @param settings with the moves of the current cut
 * @param cuts the work at each cut that has any
 * @param detail empty to choose a level that fits the proof
 * @param answers other solvers' interpolants
 * @param guide with the corrections to the grouping of versions
 * @param proofVersion the version of the file format whose proofs the moves and notes refer to. Version 1 proved each cut
 *     from the interpolants before it, and version 2 did not confirm a guide's interpolant at the last cut.
 */
public record Exploration(
        String title,
        String note,
        Source source,
        SolverSettings settings,
        Map<CutAddress, CutWork> cuts,
        Optional<Detail> detail,
        List<PastedAnswer> answers,
        Guide guide,
        LoopWork loop,
        int proofVersion) {

    public static final int PROOF_VERSION = 3;

    public static final Exploration BLANK = of(new Source.Pair("", ""));

    public Exploration {
        Map<CutAddress, CutWork> all = new TreeMap<>(cuts);
        if (!all.isEmpty() || !settings.steering().moves().isEmpty()) {
            all.put(
                    source.address(),
                    all.getOrDefault(source.address(), CutWork.NONE).withMoves(settings.steering()));
            all.values().removeIf(CutWork.NONE::equals);
        }
        cuts = Collections.unmodifiableMap(all);
        answers = List.copyOf(answers);
    }

    /** At the last step, with the default settings. */
    public static Exploration of(Source source) {
        return new Exploration(
                "",
                "",
                source,
                SolverSettings.DEFAULT,
                Map.of(),
                Optional.empty(),
                List.of(),
                source.defaultGuide(),
                LoopWork.NONE,
                PROOF_VERSION);
    }

    /** With its settings and its guide. */
    public QuerySolver solver() {
        return new QuerySolver(settings, guide, AutoGuide::interpolants, proofVersion == 1);
    }

    public CutWork workAt(CutAddress address) {
        return cuts.getOrDefault(address, CutWork.NONE);
    }

    private CutWork work() {
        return workAt(source.address());
    }

    public Place place() {
        return work().place();
    }

    public Map<Place, Boolean> folds() {
        return work().folds();
    }

    public List<Note> notes() {
        return work().notes();
    }

    public String candidate() {
        return work().candidate();
    }

    public Exploration withTitle(String title) {
        return new Exploration(title, note, source, settings, cuts, detail, answers, guide, loop, proofVersion);
    }

    public Exploration withNote(String note) {
        return new Exploration(title, note, source, settings, cuts, detail, answers, guide, loop, proofVersion);
    }

    public Exploration withDetail(Optional<Detail> detail) {
        return new Exploration(title, note, source, settings, cuts, detail, answers, guide, loop, proofVersion);
    }

    public int mostRounds() {
        return loop.mostRounds();
    }

    public Exploration withMostRounds(int mostRounds) {
        return withLoop(new LoopWork(mostRounds, invariant()));
    }

    public String invariant() {
        return loop.invariant();
    }

    public Exploration withInvariant(String invariant) {
        return withLoop(new LoopWork(mostRounds(), invariant));
    }

    private Exploration withLoop(LoopWork loop) {
        return new Exploration(title, note, source, settings, cuts, detail, answers, guide, loop, proofVersion);
    }

    public Exploration withAnswers(List<PastedAnswer> answers) {
        return new Exploration(title, note, source, settings, cuts, detail, answers, guide, loop, proofVersion);
    }

    /** Corrections to the grouping of versions: from a variable's name to that of its program variable. */
    public Map<String, String> versions() {
        return guide.versions();
    }

    public Exploration withVersions(Map<String, String> versions) {
        return asking(source, guide.withVersions(versions));
    }

    /** The corrections to the grouping of versions stay as they are. */
    public Exploration withGuide(Guide other) {
        return asking(source, other.withVersions(versions()));
    }

    /** Another text or guide makes other runs, so all moves and folds go. The notes stay. */
    private Exploration asking(Source text, Guide other) {
        boolean sameGuide = other.equals(guide) || (other.isEmpty() && guide.isEmpty());
        boolean sameRuns = sameGuide && text.isSameText(source);
        Map<CutAddress, CutWork> kept = sameRuns ? cuts : everyCut(CutWork::forAnotherSearch);
        Steering moves = kept.getOrDefault(text.address(), CutWork.NONE).moves();
        return new Exploration(
                title,
                note,
                text,
                settings.withSteering(moves),
                kept,
                detail,
                answers,
                other,
                loop,
                sameRuns ? proofVersion : PROOF_VERSION);
    }

    /** Another cut of the same text has its own moves, folds and notes. */
    public Exploration withSource(Source other) {
        return asking(other, guide);
    }

    /** Goes to another query, round or cut. */
    public Exploration at(CutAddress address) {
        return withSource(source.at(address));
    }

    /** At the last step and, in a loop, the last round. */
    public Exploration atEnd() {
        return at(source.address().withRound(CutAddress.LAST_ROUND)).withPlace(Place.END);
    }

    /** Another order or strategy ends the steering at every cut, and any other search drops the folds. */
    public Exploration withSettings(SolverSettings other) {
        boolean sameStart = other.order().equals(settings.order()) && other.strategy() == settings.strategy();
        boolean sameMoves = other.steering().equals(settings.steering());
        if (!sameStart) {
            return with(
                    source, sameMoves ? other.withSteering(Steering.NONE) : other, everyCut(CutWork::forAnotherSearch));
        }
        Exploration changed = with(source, other, cuts);
        return sameMoves ? changed : changed.withFolds(Map.of());
    }

    public Exploration withPlace(Place place) {
        return withWork(work().withPlace(place));
    }

    public Exploration withFold(Place node, boolean folded) {
        Map<Place, Boolean> changed = new TreeMap<>(folds());
        changed.put(node, folded);
        return withFolds(changed);
    }

    public Exploration withFolds(Map<Place, Boolean> folds) {
        return withWork(work().withFolds(folds));
    }

    public Exploration withNotes(List<Note> notes) {
        return withWork(work().withNotes(notes));
    }

    public Exploration withCandidate(String candidate) {
        return withWork(work().withCandidate(candidate));
    }

    /** Whether the two differ at most in the current cut and step, the folds and the level of detail. */
    public boolean isSameWork(Exploration other) {
        return withoutView().equals(other.withoutView());
    }

    /** Whether it has what only a saved exploration can hold: moves, notes, candidates or answers. */
    public boolean hasAdditions() {
        return !hasSameAdditions(BLANK);
    }

    public boolean hasSameAdditions(Exploration other) {
        return withoutView().cuts.equals(other.withoutView().cuts)
                && answers.equals(other.answers)
                && invariant().equals(other.invariant());
    }

    private Exploration withoutView() {
        return with(source, settings, everyCut(CutWork::withoutView))
                .at(CutAddress.FIRST)
                .withDetail(Optional.empty());
    }

    private Exploration withWork(CutWork work) {
        Map<CutAddress, CutWork> changed = new TreeMap<>(cuts);
        changed.put(source.address(), work);
        return with(source, settings, changed);
    }

    private Map<CutAddress, CutWork> everyCut(UnaryOperator<CutWork> change) {
        Map<CutAddress, CutWork> changed = new TreeMap<>(cuts);
        changed.replaceAll((address, work) -> change.apply(work));
        return changed;
    }

    private Exploration with(Source source, SolverSettings settings, Map<CutAddress, CutWork> cuts) {
        return new Exploration(title, note, source, settings, cuts, detail, answers, guide, loop, proofVersion);
    }
}
