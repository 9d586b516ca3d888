package splinterview.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import splinterview.engine.QueryResult;
import splinterview.engine.VerdictFields;
import splinterview.engine.blame.AtomBlame;
import splinterview.engine.blame.BlameAnalysis;
import splinterview.explain.exploration.Place;
import splinterview.explain.exploration.SolutionSteps;
import splinterview.limits.Budget;
import splinterview.logic.Formula;
import splinterview.logic.Query;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.source.Conjunct;

/** For {@code --why}: where each atom of each interpolant comes from. Cuts and steps count from 1, as on screen. */
public record Why(Query query, List<Reason> reasons) {
    private static final String INDENT = "    ";
    private static final Printer PRINTER = Printer.READABLE.capped(160);

    /** An atom's blame, with the steps where it enters the proof of its cut. */
    record Reason(AtomBlame blame, List<String> steps) {}

    /** Throws {@code LimitReached} when the budget is spent. */
    public static Why of(QueryResult result, Budget budget) {
        List<Reason> reasons = new ArrayList<>();
        List<Formula> interpolants = result.interpolants();
        BlameAnalysis analysis = new BlameAnalysis(result, Optional.empty());
        for (int cut = 0; cut < interpolants.size(); cut++) {
            SolutionSteps proof = SolutionSteps.of(analysis.proof(cut, budget));
            for (AtomBlame blame : analysis.blameAll(cut, interpolants.get(cut), budget)) {
                List<String> steps = blame.steps().getOrDefault(cut, List.of()).stream()
                        .map(proof::place)
                        .distinct()
                        .sorted()
                        .map(Why::number)
                        .toList();
                reasons.add(new Reason(blame, steps));
            }
        }
        return new Why(result.query(), reasons);
    }

    private static String number(Place place) {
        return (place.lemma() == Place.MAIN ? "" : (place.lemma() + 1) + ".") + (place.step() + 1);
    }

    /** For each atom a heading, its sentence, its conjuncts and its steps. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Reason reason : reasons) {
            AtomBlame blame = reason.blame();
            String where = query.cuts() > 1
                    ? " after " + query.parts().get(blame.cut()).name()
                    : "";
            lines.add("why " + PRINTER.string(blame.atom()) + where + ":");
            lines.add(INDENT + blame.sentence());
            for (Conjunct conjunct : blame.conjuncts()) {
                int line = conjunct.line();
                lines.add(INDENT + "from " + part(conjunct) + (line > 0 ? ", line " + line : "") + ": "
                        + PRINTER.string(conjunct.formula()));
            }
            if (!reason.steps().isEmpty()) {
                lines.add(INDENT + "enters the proof at " + (reason.steps().size() == 1 ? "step " : "steps ")
                        + String.join(", ", reason.steps()));
            }
        }
        return lines;
    }

    /** An array with an object for each atom. Formulas are SMT-LIB terms. */
    void write(JsonWriter json, Budget budget) throws IOException {
        json.beginArray();
        for (Reason reason : reasons) {
            AtomBlame blame = reason.blame();
            json.beginObject().name("cut").value(blame.cut() + 1);
            json.name("atom").value(SmtPrinter.term(blame.atom(), budget));
            json.name("side").value(blame.side().name());
            json.name("claim").value(VerdictFields.word(blame.claim()));
            json.name("conjuncts").beginArray();
            for (Conjunct conjunct : blame.conjuncts()) {
                json.beginObject()
                        .name("part")
                        .value(part(conjunct))
                        .name("line")
                        .value(conjunct.line());
                json.name("formula")
                        .value(SmtPrinter.term(conjunct.formula(), budget))
                        .endObject();
            }
            json.endArray().name("steps").beginArray();
            for (String step : reason.steps()) {
                json.value(step);
            }
            json.endArray().name("sentence").value(blame.sentence()).endObject();
        }
        json.endArray();
    }

    private String part(Conjunct conjunct) {
        return Conjunct.partName(query, conjunct.part());
    }
}
