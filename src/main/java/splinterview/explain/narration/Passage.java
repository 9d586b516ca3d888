package splinterview.explain.narration;

import java.util.ArrayList;
import java.util.List;
import splinterview.explain.Phrase;
import splinterview.explain.narration.Explanation.Kind;
import splinterview.explain.narration.Explanation.Line;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.syntax.MathText;

/** Lines as they are being written. Each takes a template for {@link Phrase#of}. */
public final class Passage {
    /** A longer unsimplified formula would push the simplified one out of sight, so it goes after that. */
    private static final int LONGEST_RAW = 80;

    private final List<Line> lines = new ArrayList<>();

    public Passage say(String template, Object... values) {
        return add(Kind.PROSE, Phrase.sentence(template, values));
    }

    public Passage show(String template, Object... values) {
        return add(Kind.FORMULA, Phrase.of(template, values));
    }

    public Passage result(Object value) {
        return add(Kind.RESULT, Phrase.of("{}", value));
    }

    /** A formula as the rules give it, and then as it simplifies. */
    Passage derived(Formula raw, Budget budget) {
        MathText written = Phrase.of("{}", raw);
        Formula simple = Phrase.simplified(raw, budget);
        MathText readable = Phrase.readable(simple);
        if (readable.equals(written)) {
            return result(readable);
        }
        if (written.length() > LONGEST_RAW) {
            return result(readable).remark("Before simplifying, that is {}", written.capped(2 * LONGEST_RAW));
        }
        return show("{}", written)
                .say(simple.equals(raw) ? "that is," : "which simplifies to")
                .result(readable);
    }

    public Passage remark(String template, Object... values) {
        return add(Kind.REMARK, Phrase.sentence(template, values));
    }

    /** Adds the lines of another explanation, without its asides. */
    Passage quote(List<Line> others) {
        others.stream().filter(line -> line.kind() != Kind.REMARK).forEach(lines::add);
        return this;
    }

    private Passage add(Kind kind, MathText text) {
        lines.add(new Line(kind, text));
        return this;
    }

    public List<Line> lines() {
        return lines;
    }
}
