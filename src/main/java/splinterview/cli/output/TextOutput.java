package splinterview.cli.output;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import splinterview.cli.console.Console;
import splinterview.cli.console.Exit;
import splinterview.cli.console.Failure;
import splinterview.engine.Answer;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.QueryResult;
import splinterview.engine.SolverSettings;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Problem;
import splinterview.logic.Query;
import splinterview.syntax.Printer;
import splinterview.syntax.itp.Itp;

/** Answers for a person. With several files, each answer has its file above it. */
public record TextOutput(Console console, String file, boolean severalFiles) implements Output {
    @Override
    public String answer(Reply reply, List<String> steps, Duration elapsed, Budget budget) {
        List<String> lines = new ArrayList<>();
        int line = reply.asked().line();
        if (severalFiles || line > 0) {
            lines.add(line > 0 ? file + ", line " + line + ":" : file + ":");
        }
        steps.forEach(step -> lines.add(step + "\n"));
        QueryResult result = reply.result();
        Printer printer = printer(result.solver().settings());
        lines.add(reply.verdict() + (reply.message().isEmpty() ? "" : ": " + reply.message()));
        Query query = result.query();
        List<Formula> interpolants = reply.interpolants();
        for (int cut = 0; cut < interpolants.size(); cut++) {
            lines.add(label(query, cut) + printer.text(interpolants.get(cut), budget));
            List<Formula> facts = result.cuts().get(cut).guideFacts();
            if (!facts.isEmpty()) {
                lines.add("  from the guide: " + printer.text(Formula.and(facts), budget));
            }
        }
        reply.model()
                .ifPresent(model -> lines.add("model: " + (model.values().isEmpty() ? "any" : printer.string(model))));
        if (result.last() instanceof Answer.Unsound unsound) {
            lines.add("candidate: " + printer.text(unsound.candidate(), budget));
            List<Formula> sound =
                    result.under(InterpolationSystem.GUARDED, budget).interpolants();
            if (!sound.isEmpty()) {
                lines.add("--system guarded gives: "
                        + Printer.READABLE.text(sound.get(result.cuts().size() - 1), budget));
            }
        }
        if (reply.check() && reply.exitCode() == Exit.ANSWERED) {
            lines.add(reply.result().checked() ? "checked: yes" : "checked: no, a limit was reached first");
        }
        reply.why().ifPresent(why -> lines.addAll(why.lines()));
        addCores(reply.cores(), query, printer, lines, budget);
        return String.join("\n", lines);
    }

    private static void addCores(CoreListing listing, Query query, Printer printer, List<String> lines, Budget budget) {
        int number = 0;
        for (CoreListing.Core core : listing.cores()) {
            lines.add("minimal core " + ++number + ": " + String.join(", ", core.conjuncts()));
            for (int cut = 0; cut < core.interpolants().size(); cut++) {
                lines.add("  " + label(query, cut)
                        + printer.text(core.interpolants().get(cut), budget));
            }
        }
        if (!listing.complete()) {
            lines.add(
                    number == 0 ? "no minimal core was found within the limit" : "there may be further minimal cores");
        }
    }

    private static String label(Query query, int cut) {
        return query.cuts() == 1
                ? "interpolant: "
                : "interpolant after " + query.parts().get(cut).name() + ": ";
    }

    private static Printer printer(SolverSettings settings) {
        return settings.system() == InterpolationSystem.PAPER ? Printer.WRITTEN : Printer.READABLE;
    }

    @Override
    public Formula readBack(Formula interpolant, SolverSettings settings, Budget budget) {
        return Itp.formula(
                printer(settings).text(interpolant, budget).toString(), Problem.of(interpolant, Formula.TRUE));
    }

    @Override
    public void print(String text) {
        console.print(text);
    }

    @Override
    public void fail(Failure failure, String text) {
        if (failure.isLimit()) {
            console.print((severalFiles ? file + ":\n" : "") + "unknown: " + failure.reason());
        } else {
            console.complain(file + ": " + failure.explained(text));
        }
    }
}
