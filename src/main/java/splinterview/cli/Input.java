package splinterview.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.saved.Opening;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.logic.Variable;
import splinterview.syntax.TextFiles;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.itp.ItpFile;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.smtlib.ScriptReader;
import splinterview.syntax.source.GuideHeaders;
import splinterview.syntax.source.ParsedQuery;

/** A file of any kind, as the commands that need an answer. Its content tells its kind, not its name. */
final class Input {
    private final String text;
    private final Exploration exploration;
    private final boolean saved;
    private final @Nullable ScriptReader script;
    private boolean asked;

    Input(String name, String text) {
        this.text = text;
        Opening opening = Opening.of(name, text);
        saved = opening.kind() == Opening.Kind.EXPLORATION;
        exploration = opening.exploration();
        script = exploration.source() instanceof Source.Script source ? new ScriptReader(source.text()) : null;
    }

    static String text(String name, Console console) throws IOException {
        return name.equals("-") ? TextFiles.read(console.in()) : TextFiles.read(Arguments.path(name));
    }

    Exploration exploration() {
        return exploration;
    }

    boolean isScript() {
        return script != null;
    }

    /** Whether {@link #next} has given a query. */
    boolean hasAsked() {
        return asked;
    }

    Optional<Script.Command> next(Budget budget) {
        if (script != null) {
            Optional<Script.Command> command = script.next(budget);
            asked |= command.orElse(null) instanceof Script.Asked;
            return command;
        }
        if (asked) {
            return Optional.empty();
        }
        asked = true;
        ParsedQuery parsed = saved && exploration.source() instanceof Source.Pair pair
                ? Itp.pair(pair.a(), pair.b(), budget)
                : Itp.query(text, budget);
        Set<Variable> variables = new TreeSet<>();
        parsed.query().parts().forEach(part -> part.assertions().forEach(line -> variables.addAll(line.variables())));
        Map<String, List<Assertion>> named = new LinkedHashMap<>();
        parsed.query().parts().forEach(part -> named.put(part.name(), part.assertions()));
        GuideHeaders guides = saved ? GuideHeaders.NONE : ItpFile.read(text).guides();
        return Optional.of(asking(parsed, List.copyOf(variables), named, guides));
    }

    /** Waits for the next command on the pipe, and starts its clock. False if the script is over. */
    boolean resume(Dialogue dialogue, Deadline deadline) throws IOException {
        Optional<String> piece = script == null || script.hasExited() ? Optional.empty() : dialogue.next();
        piece.ifPresent(more -> Objects.requireNonNull(script).resume(more, dialogue.firstLine()));
        deadline.restart();
        return piece.isPresent();
    }

    /** For a script that has ended with no query: the first so many assertions against the rest. */
    Script.Asked dealt(@Nullable Integer cut) {
        ScriptReader reader = Objects.requireNonNull(script);
        Script whole = new Script(List.of(), reader.assertions());
        Set<Integer> toA = toA(whole.assertions().size(), cut);
        return asking(whole.parsed(0, toA), reader.declared(), reader.named(), GuideHeaders.NONE);
    }

    Set<Integer> toA(int assertions, @Nullable Integer cut) {
        if (cut == null && saved) {
            return ((Source.Script) exploration.source()).dealtToA();
        }
        if (assertions == 0) {
            throw Failure.badInput("the script has no assertions and no interpolation query");
        }
        if (cut == null) {
            throw Failure.badInput("the script has no interpolation query, such as (get-interpolants A B); use --cut N"
                    + " to make the first N of its " + assertions + " assertions A, and the others B");
        }
        if (cut < 0 || cut > assertions) {
            throw Failure.badInput("--cut " + cut + " is out of range; the script has " + assertions + " assertions");
        }
        return IntStream.range(0, cut).boxed().collect(Collectors.toSet());
    }

    private static Script.Asked asking(
            ParsedQuery parsed, List<Variable> declared, Map<String, List<Assertion>> named, GuideHeaders guides) {
        return new Script.Asked(
                parsed.query(), 0, Script.Dialect.SMTINTERPOL, "", 0, declared, parsed.sourceMap(), named, guides);
    }
}
