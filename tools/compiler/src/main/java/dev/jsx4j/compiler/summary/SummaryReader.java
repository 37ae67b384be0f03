package dev.jsx4j.compiler.summary;

import dev.jsx4j.Location;
import dev.jsx4j.compiler.summary.Formula.Known;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what {@link SummaryWriter} wrote for one file. */
record SummaryReader(String fileName) {
    /** Returns the summary. A kind that a later compiler may have added counts as unknown. */
    Summary summary(JsonRow json) {
        return switch (json.string(0)) {
            case "tag" -> tag(json);
            case "text" -> new Summary.Text(formula(json.row(3)), at(json));
            case "row" -> new Summary.Row(json.rows(1).map(this::summary).toList());
            case "choice" -> new Summary.Choice(json.rows(1).map(this::branch).toList());
            case "loop" ->
                new Summary.Loop(json.string(1), formula(json.row(2)), summary(json.row(3)), summary(json.row(4)));
            case "parameter" -> new Summary.Parameter(json.string(1));
            case "use" -> use(json);
            case "declared" -> new Summary.Declared(model(json.row(4)), json.string(3), at(json));
            case "promised" -> new Summary.Promised(summary(json.row(1)), summary(json.row(2)));
            default -> Summary.UNKNOWN;
        };
    }

    private Summary tag(JsonRow json) {
        Map<String, Formula> attributes = new LinkedHashMap<>();
        json.row(4).rows(0).forEach(attribute -> attributes.put(attribute.string(0), formula(attribute.row(1))));
        return new Summary.HostTag(json.string(3), attributes, json.row(5).strings(), summary(json.row(6)), at(json));
    }

    private Summary.Branch branch(JsonRow json) {
        return new Summary.Branch(formula(json.row(0)), summary(json.row(1)));
    }

    private Summary use(JsonRow json) {
        Map<String, Summary.Argument> arguments = new LinkedHashMap<>();
        json.row(6).rows(0).forEach(argument -> arguments.put(argument.string(0), argument(argument)));
        Formula receiver = json.row(5).isEmpty() ? null : formula(json.row(5));
        return new Summary.Use(json.string(3), json.string(4), at(json), arguments, receiver);
    }

    private Summary.Argument argument(JsonRow json) {
        return new Summary.Argument(summary(json.row(1)), formula(json.row(2)), json.flag(3), demand(json.row(4)));
    }

    private Location at(JsonRow json) {
        return new Location(fileName, (int) json.number(1), (int) json.number(2));
    }

    private static Summary.@Nullable Model demand(JsonRow json) {
        return json.isEmpty() ? null : model(json);
    }

    private static Summary.Model model(JsonRow json) {
        return new Summary.Model(json.string(0), json.string(1), json.flag(2));
    }

    private static Formula formula(JsonRow json) {
        return switch (json.string(0)) {
            case "variable" -> new Formula.Variable(json.string(1));
            case "query" ->
                new Formula.Query(
                        json.string(1), json.rows(2).map(SummaryReader::formula).toList());
            case "<", "=" ->
                new Formula.Comparison(formula(json.row(1)), json.string(0).equals("<"), constant(json.row(2)));
            case "not" -> new Formula.Not(formula(json.row(1)));
            case "all" ->
                new Formula.All(json.rows(1).map(SummaryReader::formula).toList());
            default -> new Known(constant(json));
        };
    }

    private static Object constant(JsonRow json) {
        return switch (json.string(0)) {
            case "marker" -> Formula.Marker.valueOf(json.string(1));
            case "decimal" -> Double.valueOf(json.string(1));
            case "length" -> new Formula.Length((int) json.number(1));
            case "value" -> json.item(1, Object.class) instanceof Number ? json.number(1) : json.item(1, Object.class);
            default -> Formula.Marker.UNKNOWN;
        };
    }
}
