package splinterview.bench;

import ap.CmdlMain;
import com.microsoft.z3.Context;
import com.microsoft.z3.Native;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import splinterview.engine.Answer;
import splinterview.engine.QuerySolver;
import splinterview.engine.SolverSettings;
import splinterview.engine.guide.Guide;
import splinterview.limits.Budget;
import splinterview.modelcheck.AutoGuide;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.TextFiles;
import splinterview.syntax.smtlib.Script;

/** A solver with its default settings. Each reads a script and prints SMT-LIB responses to standard output. */
enum Contestant {
    SPLINTERVIEW("Splinterview") {
        @Override
        void answer(Path file, Duration limit) throws IOException {
            Budget budget = Budget.of(limit);
            for (Script.QueryCommand asked :
                    Script.read(TextFiles.read(file), budget).queries()) {
                System.out.println(response(
                        new QuerySolver(SolverSettings.DEFAULT, Guide.NONE, AutoGuide::interpolants)
                                .solve(asked.parsed(), budget)
                                .answers(),
                        budget));
            }
        }
    },
    /** Decides alone, with no proof and no interpolant. It answers unsat with an empty list. */
    Z3("Z3, deciding only") {
        @Override
        void answer(Path file, Duration limit) throws IOException {
            String script =
                    "(set-option :timeout " + limit.toMillis() + ")" + withoutInterpolation(TextFiles.read(file));
            try (Context context = new Context()) {
                for (String line :
                        Native.evalSmtlib2String(context.nCtx(), script).lines().toList()) {
                    System.out.println(
                            line.equals("unsat") ? "unsat ()" : line.equals("sat") ? NO_INTERPOLANT : "unknown");
                }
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

    private static final String NO_INTERPOLANT = "sat (error \"no interpolant\")";

    /** A command that asks for interpolants or proofs, up to its first bracket. */
    private static final Pattern INTERPOLATION =
            Pattern.compile("\\(\\s*(get-interpolant|compute-interpolant|set-option\\s+:(produce-|interpol))");

    private final String title;

    Contestant(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    abstract void answer(Path file, Duration limit) throws IOException;

    private static String withoutInterpolation(String script) {
        StringBuilder rest = new StringBuilder();
        int end = 0;
        for (Matcher command = INTERPOLATION.matcher(script); command.find(end); ) {
            rest.append(script, end, command.start());
            end = command.end();
            for (int depth = 1; depth > 0; end++) {
                depth += script.charAt(end) == '(' ? 1 : script.charAt(end) == ')' ? -1 : 0;
            }
        }
        return rest.append(script, end, script.length()).toString();
    }

    private static String response(List<Answer> answers, Budget budget) {
        StringJoiner interpolants = new StringJoiner(" ", "unsat (", ")");
        for (Answer answer : answers) {
            if (!(answer instanceof Answer.Interpolant interpolant)) {
                return answer instanceof Answer.Satisfiable ? NO_INTERPOLANT : "unknown";
            }
            interpolants.add(SmtPrinter.term(interpolant.formula(), budget));
        }
        return interpolants.toString();
    }
}
