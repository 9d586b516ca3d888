package splinterview.explain.exploration.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import splinterview.engine.Answer;
import splinterview.engine.Assumption;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Note;
import splinterview.explain.exploration.PastedAnswer;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.ProblemFile;
import splinterview.explain.exploration.Runs;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.StepMeanings;
import splinterview.explain.narration.MethodWords;
import splinterview.interpolation.Labelling;
import splinterview.logic.Side;
import splinterview.search.Move;
import splinterview.search.Steering;

class ExplorationFileTest {
    /** Every release must open this file as it stands. */
    private static String version1;

    @BeforeAll
    static void load() throws IOException {
        version1 = resource("version-1.splinterview");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = ExplorationFileTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        }
    }

    private static SavedExploration.Restored restore(String text) {
        SavedExploration saved = ExplorationFile.read(text);
        return saved.restore(Runs.steps(saved.exploration()));
    }

    @Test
    void opensVersion1() {
        Steering moves = new Steering(Map.of(0, new Move.Project(1), 2, new Move.Splinter(1, 1), 3, new Move.Pivot(2)));
        Exploration expected = Exploration.of(new Source.Pair("x + 3y <= 2  # upper\nx - 3y <= -1", "x >= 0"))
                .withTitle("Lecture 4")
                .withNote("Two bounds that leave a gap.\nAsk for “x ≤ −1” before showing it.")
                .withSettings(new SolverSettings(
                        InterpolationSystem.ROUNDING,
                        SearchStrategy.OMEGA,
                        Labelling.PUDLAK,
                        List.of("x"),
                        moves,
                        BigInteger.ONE,
                        true))
                .withPlace(Place.at(22))
                .withFold(Place.at(39), true)
                .withNotes(List.of(new Note(Place.at(9), "hole under y", "Let them find the hole.")));
        assertThat(restore(version1)).isEqualTo(new SavedExploration.Restored(expected, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"steered", "sequence", "guided-sequence", "loop", "guided-loop", "restricted-loop"})
    void opensWhatTheReleasesSavedWhole(String name) throws IOException {
        String text = resource(name + ".splinterview");
        SavedExploration saved = ExplorationFile.read(text);
        SavedExploration.Restored restored = restore(text);
        assertThat(restored.warnings()).isEmpty();
        assertThat(restored.exploration().isSameWork(saved.exploration())).isTrue();
        assertThat(restored.exploration().notes()).hasSize(1);

        SolutionSteps steps = Runs.steps(restored.exploration());
        assertThat(steps.solution().answer()).isInstanceOf(Answer.Interpolant.class);
        assertThat(new StepMeanings(steps).at(restored.exploration().place()))
                .contains(saved.steps().get(saved.exploration().place()));
        assertThat(restore(ExplorationFile.write(SavedExploration.of(restored.exploration(), steps))))
                .isEqualTo(restored);
    }

    @Test
    void aProblemFileKeepsSequencesLoopsAndGuides() {
        Guide guide = Guide.NONE
                .withOnly(List.of("j - 2i", "max(m, n)"))
                .withForbid(List.of("k"))
                .withIgnore(List.of("step: x1 = x0 + 2", "line 3"));
        for (Exploration plain : List.of(Samples.welcome(), Samples.newSequence(), Samples.newLoop())) {
            for (Exploration exploration : List.of(
                    plain,
                    plain.withGuide(guide),
                    plain.withGuide(guide.withAuto(true)).withTitle("T"))) {
                assertThat(ProblemFile.holds(exploration)).isTrue();
                assertThat(OpenedFile.of(ProblemFile.write(exploration).orElseThrow())
                                .exploration())
                        .isEqualTo(exploration);
            }
        }
    }

    @Test
    void aProblemFileKeepsEverySettingThatChangesAnAnswer() {
        SolverSettings settings = new SolverSettings(
                InterpolationSystem.DUAL,
                SearchStrategy.OMEGA,
                Labelling.PUDLAK,
                List.of("x"),
                Steering.NONE,
                BigInteger.TEN,
                true);
        Exploration loop = Samples.newLoop()
                .withSettings(settings)
                .withMostRounds(48)
                .withVersions(Map.of("old_i", "i", "a = b, c", "x_1"));

        String text = ProblemFile.write(loop).orElseThrow();

        assertThat(text).contains("strategy: omega\nlabelling: pudlak\nslack: 10\nstrides: yes\nrounds: 48\n");
        assertThat(ProblemFile.holds(loop)).isTrue();
        assertThat(OpenedFile.of(text).exploration()).isEqualTo(loop);
    }

    @Test
    void aFileOfVersion2KeepsItsProofsUntilItsGuideChanges() throws IOException {
        Exploration saved =
                ExplorationFile.read(resource("guided-loop.splinterview")).exploration();
        Exploration changed = saved.withGuide(Guide.NONE).withGuide(saved.guide());

        assertThat(Runs.steps(saved).sources().pair().assumes(Assumption.Kind.NEGATED_CANDIDATE, Side.B))
                .isFalse();
        assertThat(MethodWords.lastStep(Runs.steps(saved)).orElseThrow().toString())
                .contains("does not confirm");
        assertThat(Runs.steps(changed).sources().pair().assumes(Assumption.Kind.NEGATED_CANDIDATE, Side.B))
                .isTrue();
    }

    @Test
    void writesWhatItRead() {
        Exploration exploration = ExplorationFile.read(version1).exploration();
        assertThat(ExplorationFile.write(SavedExploration.of(exploration, Runs.steps(exploration))))
                .isEqualTo(version1.replace("\"version\": 1", "\"version\": 3"));
    }

    @Test
    void keepsAScriptAndAnyTextExactly() {
        Exploration script = Exploration.of(new Source.Script("(assert\r\n\t\"\\ <&\u0000\n", 2, 1, Set.of(0, 3)))
                .withNotes(List.of(new Note(new Place(4, 2), "Close 1 ≤ 0", "\n</script>\n")));
        assertThat(OpenedFile.of(ExplorationFile.write(SavedExploration.of(script)))
                        .exploration())
                .isEqualTo(script);
    }

    @Test
    void keepsTheWorkAtEveryCutOfEveryKindOfSource() {
        for (Source source : List.of(
                Source.Script.of("(a)"),
                Source.Sequence.of("part a:\n x"),
                Source.Loop.of("init:"),
                Source.Horn.of("(b)"))) {
            Exploration first = Exploration.of(source)
                    .withCandidate("x <= 1")
                    .withNotes(List.of(new Note(Place.at(3), "hole", "first")))
                    .withSettings(SolverSettings.DEFAULT.withSteering(new Steering(Map.of(0, new Move.Project(1)))))
                    .withFold(Place.at(2), true);
            Exploration second = first.at(new CutAddress(1, 2, 3));
            assertThat(second.notes()).isEmpty();
            assertThat(second.settings()).isEqualTo(SolverSettings.DEFAULT);
            assertThat(second.at(source.address())).isEqualTo(first);

            Exploration all = second.withGuide(Guide.NONE
                            .withOnly(List.of("j - 2i", "n"))
                            .withForbid(List.of("k"))
                            .withIgnore(List.of("a"))
                            .withAuto(true))
                    .withMostRounds(48)
                    .withInvariant("j = 2i")
                    .withCandidate("y <= 2")
                    .withDetail(Optional.of(Detail.STEPS))
                    .withAnswers(List.of(new PastedAnswer("Z3", 1, "(<= x 1)\n(<= y 2)")))
                    .withVersions(Map.of("old_i", "i"));
            assertThat(ExplorationFile.read(ExplorationFile.write(SavedExploration.of(all)))
                            .exploration())
                    .isEqualTo(all);
        }
    }

    @Test
    void onlyTheProblemIsRequiredAndUnknownMembersArePassedOver() {
        String least = """
                {"format": "splinterview-exploration", "version": 1, "problem": {"a": "", "b": ""}, "later": [1]}""";
        assertThat(ExplorationFile.read(least).exploration()).isEqualTo(Exploration.BLANK);
    }

    @Test
    void aMoveThatMeansSomethingElseIsDroppedWithTheLaterOnes() {
        SavedExploration.Restored restored = restore(version1.replace("split x − 3y + 1 ≤ 0", "split x − 3y + 7 ≤ 0"));
        assertThat(restored.warnings())
                .singleElement()
                .asString()
                .contains("“split x − 3y + 7 ≤ 0 with s = 1” would now mean “split x − 3y + 1 ≤ 0 with s = 1”");
        assertThat(restored.exploration().settings().steering().moves()).containsOnlyKeys(0);
        assertThat(restored.exploration().notes()).hasSize(1);
    }

    @Test
    void stepsThatMovedAreFoundAgain() {
        SavedExploration.Restored restored =
                restore(version1.replace("\"step\": 23", "\"step\": 3").replace("\"step\": 40", "\"step\": 400"));
        assertThat(restored.warnings()).isEmpty();
        assertThat(restored.exploration().place()).isEqualTo(Place.at(22));
        assertThat(restored.exploration().folds()).containsOnlyKeys(Place.at(39));
    }

    @Test
    void stepsThatAreGoneAreReportedAndTheirNotesKept() {
        SavedExploration saved = ExplorationFile.read(version1.replaceAll("(?s)\"moves\": \\[.*?\n  ],", ""));
        SolutionSteps unsteered = Runs.steps(saved.exploration());
        SavedExploration.Restored restored = saved.restore(unsteered);
        assertThat(restored.warnings()).hasSize(2);
        assertThat(restored.exploration().folds()).isEmpty();
        assertThat(restored.exploration().notes()).isEqualTo(saved.exploration().notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            "version": 1;             "version": 4;      saved in version 4 of the format
            "version": 1,;            '';                version is missing
            splinterview-exploration; other;             not a saved exploration
            "rounding";               "best";            settings.system must be one of guarded, rounding
            "b": "x >= 0";            "b": 3;            problem.b must be a string
            "decision": 3;            "decision": 0;     moves[1].decision must be a number from 1
            "s": 1,;                  "s": 1e99999,;     moves[1].s must be a whole number
            "strides": true;          "strides": "yes";  settings.strides must be true or false
            "version": 1,;            "version": 1;      damaged at line 4
            """)
    void damageIsNamed(String good, String bad, String message) {
        assertThatExceptionOfType(DamagedFile.class)
                .isThrownBy(() -> OpenedFile.of(version1.replace(good, bad)))
                .withMessageContaining(message);
    }

    @Test
    void anyDamageGivesAResultOrAMessage() {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 2_000; i++) {
            int at = random.nextInt(version1.length());
            String rest = i % 4 == 0 ? "" : "{}[]\",:-09 ".charAt(random.nextInt(11)) + version1.substring(at + 1);
            try {
                ExplorationFile.read(version1.substring(0, at) + rest);
            } catch (DamagedFile damaged) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1_000, 1_999);
    }

    @Test
    void filesAreToldApartByTheirContent() {
        Exploration example = Samples.named("example-4");
        assertThat(ProblemFile.holds(example)).isTrue();
        assertThat(OpenedFile.of(ProblemFile.write(example).orElseThrow()))
                .isEqualTo(new OpenedFile(OpenedFile.Kind.PROBLEM, SavedExploration.of(example)));
        assertThat(OpenedFile.of("; a comment\n(set-logic QF_LIA)").kind()).isEqualTo(OpenedFile.Kind.SCRIPT);
        assertThat(OpenedFile.of(version1).kind()).isEqualTo(OpenedFile.Kind.EXPLORATION);
        assertThat(ProblemFile.holds(OpenedFile.of(version1).exploration())).isFalse();
    }
}
