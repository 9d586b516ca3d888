package splinterview.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import splinterview.engine.Answer;
import splinterview.engine.Solution;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.export.Export;
import splinterview.explain.export.Format;
import splinterview.explain.export.Unexportable;
import splinterview.explain.figure.Palette;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;

@Command(description = "Write the proof or its geometry to a file.")
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "OUT",
            description = "A name that ends in .svg, .png, .tex, .dot, .graphml, .html, .json or .smt2.")
    private String to = "";

    @Option(names = "--view", paramLabel = "NAME", description = "proof (the default) or geometry.")
    private Export.View view = Export.View.PROOF;

    @Option(names = "--detail", paramLabel = "LEVEL", description = "outline, steps or rules (the default).")
    private Detail detail = Detail.RULES;

    @Option(names = "--step", paramLabel = "N", description = "The step to show, from 1; the last by default.")
    private @Nullable Integer step;

    @Option(names = "--lemma", paramLabel = "N", description = "In a resolution proof, go into the lemma at step N.")
    private @Nullable Integer lemma;

    @Option(names = "--picture", paramLabel = "N", description = "Of a projection: 1 for Variables, 2 for Bounds.")
    private int picture = 1;

    @Option(names = "--theme", paramLabel = "NAME", description = "light (the default) or dark.")
    private Palette palette = Palette.LIGHT;

    @Mixin
    private PairOptions input = new PairOptions();

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        System.setProperty("java.awt.headless", "true");
        return input.run(console, (pair, budget) -> {
            try {
                return export(pair, Arguments.path(to), budget);
            } catch (Unexportable refused) {
                throw Failure.badInput(refused.reason());
            }
        });
    }

    private PairOptions.Report export(PairOptions.Pair pair, Path target, Budget budget) throws IOException {
        Format.of(target);
        if (!input.file().equals("-")
                && Files.exists(target)
                && Files.isSameFile(target, Arguments.path(input.file()))) {
            throw Failure.badInput("the export would overwrite this file; choose another name for --to");
        }
        SolvedExploration solved = SolvedExploration.of(pair.exploration(), budget);
        Solution solution = solved.solution();
        if (solution.answer() instanceof Answer.Unknown unknown) {
            throw new LimitReached(unknown.reason());
        }
        Export export = new Export(pair.exploration(), solved)
                .detail(detail)
                .view(view)
                .picture(picture)
                .palette(palette);
        export = lemma == null ? export : export.lemma(lemma);
        (step == null ? export : export.step(step)).write(target, budget);
        return solution.answer() instanceof Answer.Unsound unsound
                ? new PairOptions.Report("written, but unsound: " + unsound.message(), Exit.REFUTED)
                : new PairOptions.Report("", Exit.ANSWERED);
    }
}
