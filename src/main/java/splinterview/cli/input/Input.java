package splinterview.cli.input;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import splinterview.cli.console.Arguments;
import splinterview.cli.console.Console;
import splinterview.cli.console.Failure;
import splinterview.explain.exploration.Exploration;
import splinterview.explain.exploration.Source;
import splinterview.explain.exploration.saved.OpenedFile;
import splinterview.limits.Budget;
import splinterview.logic.Assertion;
import splinterview.syntax.TextFiles;
import splinterview.syntax.itp.Itp;
import splinterview.syntax.itp.ItpFile;
import splinterview.syntax.smtlib.Script;
import splinterview.syntax.smtlib.ScriptReader;
import splinterview.syntax.smtlib.Unlisted;
import splinterview.syntax.source.GuideHeaders;
import splinterview.syntax.source.ParsedQuery;

/** A file of any kind, as the commands that need an answer. Its content tells its kind, not its name. */
public final class Input {
    private final String text;
    private final Exploration exploration;
    private final boolean saved;
    private final @Nullable ScriptReader script;
    private boolean asked;

    /** With the rule of {@code --unlisted}, or null. */
    public Input(String name, String text, @Nullable Unlisted unlisted) {
        this.text = text;
        OpenedFile opening = OpenedFile.of(name, text);
        saved = opening.kind() == OpenedFile.Kind.EXPLORATION;
        Exploration opened = opening.exploration();
        if (opened.source() instanceof Source.Script source) {
            script = new ScriptReader(source.text(), unlisted);
            // An exploration is solved from its text alone, so the rule goes into the text.
            exploration = unlisted == Unlisted.LAST
                    ? opened.withSource(source.withText("(set-option :unlisted last) " + source.text()))
                    : opened;
        } else {
            script = null;
            exploration = opened;
        }
    }

    public static String text(String name, Console console) throws IOException {
        return name.equals("-") ? TextFiles.read(console.in()) : TextFiles.read(Arguments.path(name));
    }

    public Exploration exploration() {
        return exploration;
    }

    /** Whether {@link #next} has given a query. */
    public boolean hasAsked() {
        return asked;
    }

    public Optional<Script.Command> next(Budget budget) {
        if (script != null) {
            Optional<Script.Command> command = script.next(budget);
            asked |= command.orElse(null) instanceof Script.QueryCommand;
            return command;
        }
        if (asked) {
            return Optional.empty();
        }
        asked = true;
        ParsedQuery parsed = parsed(budget);
        Map<String, List<Assertion>> named = new LinkedHashMap<>();
        parsed.query().parts().forEach(part -> named.put(part.name(), part.assertions()));
        GuideHeaders guides = saved ? GuideHeaders.NONE : ItpFile.read(text).guides();
        return Optional.of(
                Script.QueryCommand.unwritten(parsed, List.copyOf(parsed.query().variables()), named, guides));
    }

    /** From the file's own text where there is one, so that lines are counted as the user sees them. */
    private ParsedQuery parsed(Budget budget) {
        Source source = exploration.source();
        if (source instanceof Source.Program) {
            throw Failure.badInput("this is a loop, and not an interpolation query; run `verify` on it");
        }
        if (source instanceof Source.Pair pair && saved) {
            return Itp.pair(pair.a(), pair.b(), budget);
        }
        return Itp.query(saved ? ((Source.Sequence) source).text() : text, budget);
    }

    /** Waits for the next command on the pipe. False if the script is over. */
    public boolean resume(Dialogue dialogue) throws IOException {
        Optional<String> piece = script == null || script.hasExited() ? Optional.empty() : dialogue.next();
        piece.ifPresent(more -> Objects.requireNonNull(script).resume(more, dialogue.firstLine()));
        return piece.isPresent();
    }

    /** For a script that has ended with no query: the first so many assertions against the rest. */
    public Script.QueryCommand dealt(@Nullable Integer cut) {
        ScriptReader reader = Objects.requireNonNull(script);
        return reader.dealt(toA(reader.assertions().size(), cut));
    }

    public Set<Integer> toA(int assertions, @Nullable Integer cut) {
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
}
