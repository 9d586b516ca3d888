package splinterview.exploration.words;

import java.util.ArrayList;
import java.util.List;
import splinterview.exploration.words.Explanation.Kind;
import splinterview.exploration.words.Explanation.Line;

/** Lines as they are being written. Each takes a template for {@link Phrase#of}. */
final class Passage {
    private final List<Line> lines = new ArrayList<>();

    Passage say(String template, Object... values) {
        return add(Kind.PROSE, template, values);
    }

    Passage show(String template, Object... values) {
        return add(Kind.FORMULA, template, values);
    }

    Passage result(Object value) {
        return add(Kind.RESULT, "{}", value);
    }

    Passage remark(String template, Object... values) {
        return add(Kind.REMARK, template, values);
    }

    private Passage add(Kind kind, String template, Object... values) {
        lines.add(new Line(kind, Phrase.of(template, values)));
        return this;
    }

    List<Line> lines() {
        return lines;
    }
}
