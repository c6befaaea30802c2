import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hebverify.claim.Certificate;
import org.hebverify.fit.Fit;
import org.hebverify.internal.instance.family.Certifier;
import org.hebverify.internal.instance.truth.Uncertifiable;
import org.hebverify.problem.ConvexSet;
import org.hebverify.problem.L1Ball;
import org.hebverify.problem.Lad;
import org.hebverify.problem.Objective;
import org.hebverify.problem.Svm;
import org.hebverify.problem.WholeSpace;

/** For solve_exact.py: fits each table on the standard input, and derives its ground truth as {@code verify --data} does. */
public final class FitTables {
    public static void main(String[] arguments) throws IOException {
        ObjectMapper json = new ObjectMapper();
        MappingIterator<JsonNode> tables = json.readerFor(JsonNode.class).readValues(System.in);
        while (tables.hasNext()) {
            JsonNode table = tables.next();
            double[][] rows = json.treeToValue(table.get("rows"), double[][].class);
            double[] targets = json.treeToValue(table.get("targets"), double[].class);
            Objective loss = table.get("svm").asBoolean() ? new Svm(rows, targets) : new Lad(rows, targets);
            ConvexSet set = table.get("tau").isNull()
                    ? new WholeSpace()
                    : new L1Ball(table.get("tau").asDouble(), 1);
            System.out.println(json.writeValueAsString(answer(loss, set)));
        }
    }

    private static Map<String, Object> answer(Objective loss, ConvexSet set) {
        Fit fit = Fit.of(loss, set);
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("x", fit.x());
        answer.put("objective", fit.objective());
        answer.put("lowerBound", fit.lowerBound());
        answer.put("certified", fit.stop() == Fit.Stop.CERTIFIED);
        answer.put("namesColumn", fit.hardColumn().isPresent());
        try {
            if (fit.stop() == Fit.Stop.CERTIFIED) {
                Certificate truth = Certifier.certify(loss, set, fit.x()).certificate();
                answer.put("solution", truth.nearest(new double[fit.x().length]));
                answer.put("c", truth.constants().c());
                answer.put("error", truth.error());
            }
        } catch (Uncertifiable e) {
            answer.put("unmet", e.getMessage());
        }
        return answer;
    }
}
