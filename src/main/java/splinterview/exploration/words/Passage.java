package splinterview.exploration.words;

import java.util.ArrayList;
import java.util.List;
import splinterview.exploration.words.Explanation.Kind;
import splinterview.exploration.words.Explanation.Line;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.syntax.MathText;

/** Lines as they are being written. Each takes a template for {@link Phrase#of}. */
public final class Passage {
    private final List<Line> lines = new ArrayList<>();

    public Passage say(String template, Object... values) {
        return add(Kind.PROSE, template, values);
    }

    public Passage show(String template, Object... values) {
        return add(Kind.FORMULA, template, values);
    }

    public Passage result(Object value) {
        return add(Kind.RESULT, "{}", value);
    }

    /** A formula as the rules give it, and then as it simplifies. */
    Passage derived(Formula raw, Budget budget) {
        MathText written = Phrase.of("{}", raw);
        Formula simple = Phrase.simplified(raw, budget);
        MathText readable = Phrase.readable(simple);
        if (!readable.equals(written)) {
            show("{}", written).say(simple.equals(raw) ? "that is," : "which simplifies to");
        }
        return result(readable);
    }

    public Passage remark(String template, Object... values) {
        return add(Kind.REMARK, template, values);
    }

    private Passage add(Kind kind, String template, Object... values) {
        lines.add(new Line(kind, Phrase.of(template, values)));
        return this;
    }

    public List<Line> lines() {
        return lines;
    }
}
