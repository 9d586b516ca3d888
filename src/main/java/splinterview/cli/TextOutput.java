package splinterview.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import splinterview.Splinterview.Result;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.InterpolationSystem;
import splinterview.engine.Solution;
import splinterview.limits.Budget;
import splinterview.logic.Query;
import splinterview.syntax.Printer;

/** Answers for a person. With several files, each answer has its file above it. */
record TextOutput(Console console, String file, boolean severalFiles) implements Output {
    @Override
    public String answer(Reply reply, List<String> steps, Duration elapsed, Budget budget) {
        List<String> lines = new ArrayList<>();
        int line = reply.asked().line();
        if (severalFiles || line > 0) {
            lines.add(line > 0 ? file + ", line " + line + ":" : file + ":");
        }
        steps.forEach(step -> lines.add(step + "\n"));
        Result result = reply.result();
        boolean paper = reply.settings().system() == InterpolationSystem.PAPER;
        Printer printer = paper ? Printer.WRITTEN : Printer.READABLE;
        lines.add(Main.word(result.verdict()) + (result.message().isEmpty() ? "" : ": " + result.message()));
        Query query = reply.asked().query();
        for (int i = 0; i < result.interpolants().size(); i++) {
            String label = query.cuts() == 1
                    ? "interpolant: "
                    : "interpolant after " + query.parts().get(i).name() + ": ";
            lines.add(label + printer.text(result.interpolants().get(i), budget));
        }
        if (result.model().isPresent()) {
            lines.add("model: " + (reply.model().values().isEmpty() ? "any" : printer.string(reply.model())));
        }
        if (result.candidate().isPresent()) {
            lines.add("candidate: " + printer.text(result.candidate().get(), budget));
            Solution failed = result.cuts().get(result.cuts().size() - 1);
            Solution sound =
                    Engine.interpolate(failed.run(), failed.settings().withSystem(InterpolationSystem.GUARDED), budget);
            if (sound.answer() instanceof Answer.Interpolant found) {
                lines.add("--system guarded gives: " + Printer.READABLE.text(found.formula(), budget));
            }
        }
        return String.join("\n", lines);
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
