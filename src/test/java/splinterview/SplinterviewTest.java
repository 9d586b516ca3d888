package splinterview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import splinterview.Splinterview.Result;
import splinterview.Splinterview.Verdict;
import splinterview.cli.Launch;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.QuerySolver;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.engine.Strategy;
import splinterview.engine.guide.Guide;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.logic.Variable;
import splinterview.syntax.SyntaxError;
import splinterview.syntax.itp.Itp;
import splinterview.testing.Generator;
import splinterview.testing.RandomQueries;
import splinterview.testing.Z3;

class SplinterviewTest {
    private static String block(String page, String language) {
        int start = page.indexOf("```" + language + "\n") + language.length() + 4;
        return page.substring(start, page.indexOf("```", start));
    }

    @Test
    void theManualsExampleRunsWithoutJavaFx(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Files.readString(Path.of("docs", "library.md")).replace("\r", "");
        Path source = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
        Launch launch = Launch.withoutJavaFx(folder, List.of(source.toString()));
        assertThat(launch.output()).isEqualToNormalizingNewlines(block(page, "text"));
    }

    @Test
    void aConsistentPairHasAModelAndNoInterpolant() {
        Result result = new Splinterview().interpolate("x = 2y", "x = 3z + 1");
        assertThat(result.verdict()).isEqualTo(Verdict.SAT);
        assertThat(result.model().orElseThrow().satisfies(Itp.formula("x = 2y, x = 3z + 1")))
                .isTrue();
        assertThat(result.interpolants()).isEmpty();
    }

    @Test
    void aScriptsSequenceIsInductive() {
        List<Formula> found = new Splinterview().interpolateScript("""
                        (declare-const x Int) (declare-const y Int)
                        (assert (> x 0)) (assert (> y x)) (assert (< y 2)) (get-interpolants)
                        """).get(0).interpolants();
        assertThat(found).hasSize(2);
        assertThat(Z3.equivalent(found.get(0), Itp.formula("x > 0"))).isTrue();
        assertThat(Z3.equivalent(found.get(1), Itp.formula("y > 1"))).isTrue();
    }

    @Test
    void aBuiltSequenceIsSolvedWholeAndCheckedOnRequest() {
        Query query = Query.sequence(
                Stream.of("x <= 0", "y = x", "y >= 1").map(Itp::formula).toList());
        Result plain = new Splinterview().interpolate(query);
        assertThat(plain.interpolants()).hasSize(2);
        assertThat(plain.proofs()).hasSize(2);
        assertThat(plain.checked()).isFalse();
        assertThat(new Splinterview().withCheck(true).interpolate(query).checked())
                .isTrue();
    }

    @Test
    void aSolutionHasTheSettingsThatItsProofRanWith() {
        Query trace = Query.sequence(
                Stream.of("i0 = 0, j0 = 0", "i1 = i0 + 1, j1 = j0 + 2", "i2 = i1 + 1, j2 = j1 + 2", "i2 > 9, j2 != 2i2")
                        .map(Itp::formula)
                        .toList());
        Settings fast = Settings.DEFAULT.withStrategy(Strategy.FAST);
        Splinterview plain = new Splinterview(fast, Duration.ofHours(1));
        Result guided = plain.withGuide(Guide.NONE.withAuto(true)).interpolate(trace);

        assertThat(plain.interpolate(trace).cuts())
                .extracting(Solution::settings)
                .containsOnly(fast);
        assertThat(guided.cuts())
                .extracting(Solution::settings)
                .containsOnly(fast.withSystem(InterpolationSystem.DUAL));
        assertThat(new Result(new ArrayList<>(guided.cuts())).interpolants()).isEqualTo(guided.interpolants());
    }

    @Test
    void aGuideIsObeyedRefusedOrRejected() {
        Splinterview parity = new Splinterview().withGuide(Guide.NONE.withOnly(List.of("x mod 2")));
        assertThat(Z3.equivalent(
                        parity.interpolate("x = 4", "x = 7").interpolants().get(0), Itp.formula("2 | x")))
                .isTrue();
        assertThat(parity.interpolate("x = 4", "x = 6").message()).contains("hold at x = 4", "fail at x = 6");
        assertThatThrownBy(() -> parity.interpolate("y = 4", "y = 7")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aLoopEndsInAnInvariantOrATrace() {
        String loop = "init: i = 0, j = 0\nstep: i < 100, i' = i + 1, j' = j + 2\nbad: ";
        VerificationResult safe = new Splinterview().verify(loop + "j != 2i");
        assertThat(safe.verdict()).isEqualTo(VerificationResult.Safety.SAFE);
        assertThat(Z3.implies(safe.invariants().get(0).formula(), Itp.formula("j = 2i")))
                .isTrue();
        assertThat(new Splinterview()
                        .withGuide(Guide.NONE)
                        .verify(loop + "j = 4")
                        .trace())
                .extracting(state -> state.values().value(Variable.integer("i")).intValue())
                .containsExactly(0, 1, 2);
    }

    @Test
    void threadsThatShareAnInstanceGetTheAnswersOfOne() throws InterruptedException, ExecutionException {
        Splinterview shared = new Splinterview(Settings.DEFAULT, Duration.ofHours(1)).withCheck(true);
        List<Callable<String>> work = new ArrayList<>();
        List<String> alone = new ArrayList<>();
        for (int seed = 0; seed < 60; seed++) {
            Query query = RandomQueries.of(new Generator(seed / 2), 5);
            work.add(() -> describe(shared.interpolate(query)));
            alone.add(describe(shared.interpolate(query)));
        }
        ExecutorService threads = Executors.newFixedThreadPool(6);
        List<String> together = new ArrayList<>();
        for (Future<String> answer : threads.invokeAll(work)) {
            together.add(answer.get());
        }
        threads.shutdown();
        assertThat(together).isEqualTo(alone).allMatch(answer -> answer.endsWith("true"));
    }

    private static String describe(Result result) {
        return result.interpolants() + " " + result.model() + " " + result.checked();
    }

    /** Twenty pigeons in nineteen holes, which takes resolution far longer than any test. */
    private static Query endless() {
        List<Formula> placed = new ArrayList<>();
        List<Formula> apart = new ArrayList<>();
        for (int pigeon = 0; pigeon < 20; pigeon++) {
            List<Formula> holes = new ArrayList<>();
            for (int hole = 0; hole < 19; hole++) {
                holes.add(sits(pigeon, hole));
                for (int other = 0; other < pigeon; other++) {
                    apart.add(Formula.not(Formula.and(sits(pigeon, hole), sits(other, hole))));
                }
            }
            placed.add(Formula.or(holes));
        }
        return Query.sequence(List.of(Formula.and(placed), Formula.and(apart)));
    }

    private static Formula sits(int pigeon, int hole) {
        return new Formula.Proposition(new Variable(pigeon + " in " + hole, Variable.Kind.BOOLEAN));
    }

    private static List<Thread> searching() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(entry -> Stream.of(entry.getValue())
                        .anyMatch(frame -> frame.getClassName().equals(QuerySolver.class.getName())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(10);
        }
    }

    @Test
    @Timeout(120)
    void anInterruptOrACancelledFutureEndsTheWork() throws InterruptedException {
        Splinterview patient = new Splinterview(Settings.DEFAULT, Duration.ofHours(1));
        List<Object> seen = new CopyOnWriteArrayList<>();
        Thread caller = new Thread(() -> {
            seen.add(patient.interpolate(endless()).message());
            seen.add(Thread.currentThread().isInterrupted());
        });
        await(() -> searching().isEmpty());
        caller.start();
        await(() -> !searching().isEmpty());
        caller.interrupt();
        caller.join();
        assertThat(seen).containsExactly("cancelled", true);
        await(() -> searching().isEmpty());

        Future<Result> future = patient.interpolateAsync(endless());
        await(() -> !searching().isEmpty());
        assertThat(future.cancel(false)).isTrue();
        await(() -> searching().isEmpty());
    }

    @Test
    void aLimitIsAVerdictAndBadTextAnException() {
        Result result = new Splinterview(Settings.DEFAULT, Duration.ZERO).interpolate("x <= 0", "x >= 1");
        assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(result.message()).isEqualTo("no answer within 0 s");
        assertThatThrownBy(() -> new Splinterview().interpolate("x <=", "")).isInstanceOf(SyntaxError.class);
    }
}
