package splinterview.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import splinterview.engine.InterpolationSystem;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Samples;
import splinterview.search.Step;
import splinterview.syntax.itp.Itp;

/** Makes the manual's screenshots from the real program, with no display. The one argument is the folder for them. */
public final class Screenshots {
    private final Driver driver;
    private final Shell shell;
    private final Path folder;

    private Screenshots(Driver driver, Path folder) {
        this.driver = driver;
        this.shell = driver.window.shell;
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "assets/screenshots"));
        Driver.headless();
        try (Driver driver = new Driver(1360, 850)) {
            new Screenshots(driver, folder).takeAll();
        }
    }

    private void takeAll() throws IOException {
        driver.open(Samples.welcome());
        take("proof");
        goTo(step -> driver.workspace.timeline().action(step) instanceof Step.Retreat);
        take("hole");
        Driver.run(() -> shell.show(View.STEER));
        Driver.run(() -> shell.show(View.SPLINTERS));
        take("splinters");

        driver.open(Samples.named("mixed-splinters"));
        Driver.run(() -> shell.show(View.STRENGTH));
        take("strength");

        driver.open(Samples.named("pugh"), View.OUTLINE);
        Driver.run(() -> shell.show(View.STEP));
        take("outline");

        driver.open(Samples.named("drifting-trace"), View.CUTS);
        Driver.run(() -> driver.workspace.blame(2, Itp.formula("i_2 <= 2")));
        take("cuts");

        driver.open(Samples.named("loop-strength"), View.ROUNDS);
        Driver.run(() -> driver.workspace.goTo(new CutAddress(0, 3, 0)));
        take("rounds");

        Exploration flawed = Samples.named("no-convex-interpolant");
        driver.open(flawed.withSettings(flawed.settings().withSystem(InterpolationSystem.PAPER)));
        Driver.run(() -> shell.show(View.PROOF));
        Driver.run(() -> shell.show(View.AUDIT));
        take("audit");

        Driver.run(() -> driver.workspace.appearance().darkProperty().set(true));
        Driver.run(() -> shell.show(View.STEP));
        driver.open(Samples.named("branching-program"));
        Driver.run(() -> shell.columns.sideShown.set(false));
        take("resolution");
    }

    private void goTo(IntPredicate wanted) {
        Driver.run(() -> driver.workspace.goTo(
                IntStream.range(0, driver.workspace.timeline().size())
                        .filter(wanted)
                        .findFirst()
                        .orElseThrow()));
    }

    private void take(String name) throws IOException {
        driver.settle(1_000);
        Path file = folder.resolve(name + ".png");
        Snapshots.write(Driver.get(() -> driver.stage.getScene().snapshot(null)), file);
        System.out.println(file);
    }
}
