package splinterview.bench;

import ap.CmdlMain;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.option.OptionMap;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.ParseEnvironment;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import splinterview.engine.Answer;
import splinterview.engine.Engine;
import splinterview.engine.Settings;
import splinterview.engine.Solution;
import splinterview.limits.Budget;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.TextFiles;
import splinterview.syntax.smtlib.Script;

/** A solver with its default settings. Each reads a script and prints SMT-LIB responses to standard output. */
enum Contestant {
    SPLINTERVIEW("Splinterview") {
        @Override
        void answer(Path file, Duration limit) throws IOException {
            Budget budget = Budget.of(limit);
            for (Script.Asked asked : Script.read(TextFiles.read(file), budget).queries()) {
                System.out.println(response(Engine.solve(asked.query(), Settings.DEFAULT, budget), budget));
            }
        }
    },
    SMTINTERPOL("SMTInterpol") {
        @Override
        void answer(Path file, Duration limit) {
            long deadline = System.nanoTime() + limit.toNanos();
            DefaultLogger log = new DefaultLogger();
            OptionMap options = new OptionMap(log, true);
            SMTInterpol solver = new SMTInterpol(() -> System.nanoTime() - deadline > 0, options);
            log.setLoglevel(LogProxy.LOGLEVEL_OFF);
            options.set(":print-success", false);
            new ParseEnvironment(solver, options) {
                @Override
                public void exitWithStatus(int status) {
                    // The process has more files to do.
                }
            }.parseScript(file.toString());
        }
    },
    PRINCESS("Princess") {
        @Override
        void answer(Path file, Duration limit) {
            long deadline = System.nanoTime() + limit.toNanos();
            String[] arguments = {"+incremental", "+quiet", "-timeout=" + limit.toMillis(), file.toString()};
            CmdlMain.doMain(arguments, () -> System.nanoTime() - deadline > 0);
        }
    };

    private final String title;

    Contestant(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    abstract void answer(Path file, Duration limit) throws IOException;

    private static String response(List<Solution> cuts, Budget budget) {
        StringJoiner interpolants = new StringJoiner(" ", "unsat (", ")");
        for (Solution cut : cuts) {
            if (!(cut.answer() instanceof Answer.Interpolant interpolant)) {
                return cut.answer() instanceof Answer.Satisfiable ? "sat (error \"no interpolant\")" : "unknown";
            }
            interpolants.add(SmtPrinter.term(interpolant.formula(), budget));
        }
        return interpolants.toString();
    }
}
