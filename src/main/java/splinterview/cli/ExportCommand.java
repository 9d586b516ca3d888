package splinterview.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import splinterview.cli.console.Arguments;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.cli.options.QueryOptions;
import splinterview.engine.Answer;
import splinterview.explain.Phrase;
import splinterview.explain.exploration.CutAddress;
import splinterview.explain.exploration.Detail;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.SolvedExploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.export.Export;
import splinterview.explain.export.Format;
import splinterview.explain.export.Unexportable;
import splinterview.explain.figure.Palette;
import splinterview.limits.Budget;
import splinterview.limits.LimitReached;

@Command(description = "Write a proof, its geometry, all cuts or the rounds of a loop to a file.")
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "OUT",
            description = "A name that ends in .svg, .png, .tex, .dot, .graphml, .html, .json or .smt2.")
    private String to = "";

    @Option(
            names = "--view",
            paramLabel = "NAME",
            description = "proof (the default), geometry, cuts, or rounds (the default for a loop).")
    private Export.@Nullable View view;

    @Option(names = "--round", paramLabel = "N", description = "The round of a loop, from 1; the last by default.")
    private @Nullable Integer round;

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
    private QueryOptions input = new QueryOptions();

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        System.setProperty("java.awt.headless", "true");
        return input.run(console, (pair, budget) -> export(pair.exploration(), budget), Optional.of(this::export));
    }

    private QueryOptions.Printout export(Exploration exploration, Budget budget) throws IOException {
        try {
            Path target = target();
            boolean isLoop = exploration.source() instanceof Source.Program;
            SolvedExploration solved = solve(exploration, isLoop, budget);
            Export.View chosen = view != null ? view : isLoop ? Export.View.ROUNDS : Export.View.PROOF;
            Answer answer = chosen == Export.View.CUTS
                    ? solved.answers().get(solved.answers().size() - 1)
                    : solved.solution().answer();
            if (chosen != Export.View.ROUNDS && answer instanceof Answer.Unknown unknown) {
                throw new LimitReached(unknown.reason());
            }
            Export export = new Export(exploration, solved)
                    .view(chosen)
                    .detail(detail)
                    .picture(picture)
                    .palette(palette);
            export = lemma == null ? export : export.lemma(lemma);
            (step == null ? export : export.step(step)).write(target, budget);
            return answer instanceof Answer.Unsound unsound
                    ? new QueryOptions.Printout("written, but unsound: " + unsound.message(), Exit.REFUTED)
                    : new QueryOptions.Printout("", Exit.ANSWERED);
        } catch (Unexportable refused) {
            throw Failure.badInput(refused.reason());
        }
    }

    /** The file to write, checked before any time is spent on solving. */
    private Path target() throws IOException {
        Path target = Arguments.path(to);
        Format.of(target);
        if (!input.file().equals("-")
                && Files.exists(target)
                && Files.isSameFile(target, Arguments.path(input.file()))) {
            throw Failure.badInput("the export would overwrite this file; choose another name for --to");
        }
        return target;
    }

    private SolvedExploration solve(Exploration exploration, boolean isLoop, Budget budget) {
        if (round == null) {
            return SolvedExploration.of(exploration, budget);
        }
        if (!isLoop) {
            throw Failure.badInput("--round is for a loop, and this is an interpolation query");
        }
        CutAddress address = exploration.source().address().withRound(Math.max(0, round - 1));
        Exploration enough = exploration.withMostRounds(Math.max(round, exploration.mostRounds()));
        SolvedExploration solved = SolvedExploration.of(enough.at(address), budget);
        int rounds = solved.verification().orElseThrow().rounds().size();
        if (round < 1 || round > rounds) {
            throw Failure.badInput(
                    "--round " + round + " is out of range; the loop has " + Phrase.count(rounds, "round"));
        }
        return solved;
    }
}
