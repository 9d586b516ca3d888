package splinterview.ui;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import org.fxmisc.richtext.CodeArea;
import splinterview.engine.SearchStrategy;
import splinterview.engine.SolverSettings;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Sample;
import splinterview.explain.exploration.Samples;
import splinterview.explain.exploration.Source;
import splinterview.explain.narration.Words;
import splinterview.explain.outline.Outline;
import splinterview.limits.Budget;
import splinterview.logic.Side;
import splinterview.ui.canvas.FigureCanvas;
import splinterview.ui.desktop.JavaOptions;
import splinterview.ui.model.SolveStatus;
import splinterview.ui.widgets.FormulaView;

/** Times the real window, at 1600×960 on the display that it is given. */
public final class WindowBenchmark {
    /** A splinter for each of 5,700 residues, and nine nodes in each. */
    private static final Exploration LARGE = Exploration.of(
                    new Source.Pair("x + 5700y <= 5699\nx - 5700y <= -1", "x >= 0"))
            .withSettings(
                    SolverSettings.DEFAULT.withStrategy(SearchStrategy.OMEGA).withOrder(List.of("y", "x")));

    /** Marks the process that has the window, which gets the Java options that a user's does. */
    private static final String RUNNING = "--running";

    private final Driver driver;

    private WindowBenchmark(Driver driver) {
        this.driver = driver;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        if (List.of(args).contains(RUNNING)) {
            try (Driver driver = new Driver(1600, 960)) {
                new WindowBenchmark(driver).run();
            }
            return;
        }
        System.out.println("| Measure | Median | 90th percentile |\n|---|---|---|");
        if (!List.of(args).contains("--warm")) {
            List<FirstWindow.Times> starts = new FirstWindow().starts();
            reportStart(", the very first time", starts.subList(0, 1));
            reportStart(", from the second start on", starts.subList(1, starts.size()));
        }
        List<String> command = new ArrayList<>(List.of(FirstWindow.JAVA));
        command.addAll(JavaOptions.ofWindow());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), WindowBenchmark.class.getName(), RUNNING));
        System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
    }

    private static void reportStart(String how, List<FirstWindow.Times> starts) {
        report(
                "first window" + how,
                starts.stream().map(FirstWindow.Times::window).toList(),
                "ms");
        report(
                "first proof" + how,
                starts.stream().map(FirstWindow.Times::proof).toList(),
                "ms");
    }

    private void run() throws InterruptedException {
        report("keystroke to new proof, just after starting", typing(), "ms");
        report("keystroke to new proof, the second time round", typing(), "ms");
        driver.open(Samples.named("pugh").withDetail(Optional.of(Detail.RULES)));
        report("a step in Pugh's example", stepping(0), "ms");
        Driver.run(() -> driver.window.shell.show(View.OUTLINE));
        report("the same in the outline", stepping(0), "ms");
        List<Double> outlining = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            driver.open(Samples.welcome());
            driver.settle(400);
            outlining.add(driver.open(LARGE, View.OUTLINE));
        }
        report("solving a large proof and opening its outline", outlining, "ms");
        Driver.run(() -> driver.workspace.chooseDetail(Optional.of(Detail.RULES)));
        report("a step in that outline, with every rule", stepping(Driver.get(driver.workspace::step) / 2), "ms");

        List<Double> opening = new ArrayList<>();
        List<Double> unfolding = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            driver.open(Samples.welcome());
            driver.settle(400);
            opening.add(driver.open(LARGE.withDetail(Optional.of(Detail.RULES))));
            unfolding.add(driver.time(driver.window.shell.proof()::unfoldAll, this::isUnfolded));
        }
        int nodes = Driver.get(() -> driver.window
                .shell
                .proof()
                .treeLayout()
                .orElseThrow()
                .silhouette()
                .size());
        report(String.format(Locale.ROOT, "solving it and opening its tree, of %,d nodes", nodes), opening, "ms");
        report("unfolding all of it", unfolding, "ms");
        report("a step in that tree", stepping(Driver.get(driver.workspace::step) / 2), "ms");
        report("panning it", List.of(framesPerSecond()), "frames/s");
        Driver.run(driver.window.shell.proof()::fit);
        report("panning it, all in view", List.of(framesPerSecond()), "frames/s");

        driver.open(Samples.welcome());
        report("Cancel to an idle solver", cancelling(), "ms");
        driver.open(Samples.welcome());
        report("CPU at rest", List.of(idlePercent()), "% of a core");
    }

    private boolean isSolved() {
        return !(driver.workspace.status() instanceof SolveStatus.Solving);
    }

    private boolean isUnfolded() {
        return driver.window.shell.proof().treeLayout().orElseThrow().folded().isEmpty();
    }

    /** Opens each sample that is a pair, deletes the last character of B, and times typing it again. */
    private List<Double> typing() {
        List<Double> times = new ArrayList<>();
        for (Sample sample : Samples.all()) {
            if (sample.exploration().source() instanceof Source.Pair pair) {
                String b = pair.b().stripTrailing();
                driver.time(() -> driver.workspace.open(sample.exploration()), this::isSolved);
                Driver.run(() -> driver.window.shell.edit(Side.B));
                CodeArea editor = Driver.get(() -> (CodeArea) driver.find("#editor-B"));
                driver.time(() -> editor.deleteText(b.length() - 1, editor.getLength()), this::isSolved);
                driver.settle(400);
                times.add(driver.time(() -> editor.appendText(b.substring(b.length() - 1)), driver::showsProof));
            }
        }
        return times;
    }

    /** From Forward until the tree and the words show the next step. */
    private List<Double> stepping(int from) {
        Driver.run(() -> driver.workspace.goTo(from));
        List<Double> times = new ArrayList<>();
        for (int step = from + 1; step <= from + 60; step++) {
            driver.settle(250);
            Outline outline =
                    Driver.get(() -> driver.workspace.shown().orElseThrow().outline());
            String title = Words.of(outline, outline.selected(step, Detail.RULES), Budget.unlimited())
                    .title()
                    .toString();
            FormulaView heading = Driver.get(() -> (FormulaView) driver.find("#this-step .heading"));
            BooleanSupplier worded = () -> heading.text().equals(title);
            times.add(driver.time(driver.window.shell.stepper::forward, () -> worded.getAsBoolean() && showsStep()));
        }
        return times;
    }

    /** A step into another branch has a new layout, which is made in the background. */
    private boolean showsStep() {
        return driver.window.shell.tabs.front.get() != View.PROOF
                || driver.window.shell.proof().isUpToDate();
    }

    private double framesPerSecond() {
        driver.settle(250);
        CompletableFuture<Double> rate = new CompletableFuture<>();
        Driver.run(() -> new AnimationTimer() {
            private final FigureCanvas canvas = (FigureCanvas) driver.find(".proof-view FigureCanvas");
            private final long start = System.nanoTime();
            private int frames;

            @Override
            public void handle(long now) {
                canvas.jumpTo(canvas.viewportProperty().get().panned(frames++ / 20 % 2 == 0 ? -12 : 12, 0));
                double seconds = (System.nanoTime() - start) / 1e9;
                if (seconds > 4) {
                    stop();
                    rate.complete(frames / seconds);
                }
            }
        }.start());
        return rate.join();
    }

    private List<Double> cancelling() throws InterruptedException {
        Exploration endless =
                LARGE.withSource(new Source.Pair("x + 90000000y <= 89999999\nx - 90000000y <= -1", "x >= 0"));
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            Driver.run(() -> driver.workspace.open(endless));
            Thread.sleep(1_000);
            times.add(driver.time(driver.workspace::cancel, () -> Driver.busyWorkers() == 0));
            driver.open(Samples.welcome());
        }
        return times;
    }

    private double idlePercent() throws InterruptedException {
        driver.settle(3_000);
        Duration before = cpu();
        Thread.sleep(10_000);
        return cpu().minus(before).toMillis() / 100.0;
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }

    private static void report(String measure, List<Double> values, String unit) {
        List<Double> sorted = values.stream().sorted().toList();
        if (!sorted.isEmpty()) {
            System.out.printf(
                    "| %s | %s | %s |%n",
                    measure,
                    figure(sorted.get(sorted.size() / 2), unit),
                    sorted.size() < 10 ? "" : figure(sorted.get(sorted.size() * 9 / 10), unit));
        }
    }

    private static String figure(double value, String unit) {
        return String.format(Locale.ROOT, value < 10 ? "%.1f %s" : "%,.0f %s", value, unit);
    }
}
