package dev.jsx4j.compiler.check;

import dev.jsx4j.compiler.check.Signature.Parameter;
import dev.jsx4j.compiler.check.Signature.Presence;
import dev.jsx4j.compiler.check.Signature.Takes;
import dev.jsx4j.compiler.emit.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes the call for a component's attributes. Values are evaluated in the order written and stay on their
 * lines, so where the record has another order they go through variables:
 *
 * <pre>switch (0) { default -&gt; { int $41 = (stars); String $55 = (title); yield new Card($55, $41); } }</pre>
 *
 * <p>A method is called later, in a lambda: {@code site.method(() -> Badge($41))}. Its values always go through
 * variables, so that they are evaluated now, and may use locals that a lambda could not.
 */
final class Construction {
    /** What an attribute, a spread or the content of a tag contributes to the constructor call. */
    enum Gives {
        /** One of the record's own attributes. */
        OWN,
        /** One attribute to forward. */
        FORWARDED,
        /** Attributes to forward, whose names only the data knows. */
        FORWARDED_SET,
        /** The components of a record. */
        FIELDS,
        /** Attributes whose names only the data knows. */
        ENTRIES,
        NOTHING
    }

    /** An attribute, a spread or the content. {@code names} are the attributes that it is known to set. */
    record Setting(Gives gives, List<String> names, Argument argument) {}

    private final Signature signature;
    private final Expr.Site site;
    private final List<Setting> settings;
    private final String host;

    Construction(Signature signature, Expr.Site site, List<Setting> settings, String host) {
        this.signature = signature;
        this.site = site;
        this.settings = settings;
        this.host = host;
    }

    /**
     * Returns whether the values need variables to be evaluated in the order written, but javac has yet to infer a type
     * for one of them.
     */
    boolean awaitsTypes() {
        return !canStayInPlace()
                && settings.stream().anyMatch(setting -> setting.argument().type() == null);
    }

    Expr expr() {
        Set<Integer> inVariables = canStayInPlace() ? Set.of() : offsetsOfVariables();
        Expr call = call(argument ->
                inVariables.contains(argument.offset()) ? new Expr.Glue(variable(argument)) : argument.value());
        if (inVariables.isEmpty()) {
            return call;
        }
        List<Expr> block = new ArrayList<>();
        for (Setting setting : settings) {
            Argument argument = setting.argument();
            if (inVariables.contains(argument.offset())) {
                String type = argument.type() == null ? "var" : argument.type();
                block.add(Expr.around(type + " " + variable(argument) + " = ", argument.value(), "; "));
            }
        }
        block.add(Expr.around("yield ", call, ";"));
        return Expr.around("switch (0) { default -> { ", new Expr.Seq(block), " } }");
    }

    private boolean canStayInPlace() {
        List<Integer> written = settings.stream()
                .map(Setting::argument)
                .filter(argument -> !argument.constant())
                .map(Argument::offset)
                .toList();
        return !hasSpread()
                && (!signature.isMethod() || written.isEmpty())
                && written.equals(
                        uses().stream().filter(Set.copyOf(written)::contains).toList());
    }

    private boolean hasSpread() {
        return settings.stream().anyMatch(Construction::isSpread);
    }

    private static boolean isSpread(Setting setting) {
        return setting.gives() == Gives.FIELDS || setting.gives() == Gives.ENTRIES;
    }

    private Set<Integer> offsetsOfVariables() {
        Set<Integer> used = new TreeSet<>(uses());
        boolean awaitsTypes = awaitsTypes();
        return settings.stream()
                .filter(setting -> isSpread(setting)
                        || (!setting.argument().constant()
                                && (!awaitsTypes
                                        || !used.contains(setting.argument().offset()))))
                .map(setting -> setting.argument().offset())
                .collect(Collectors.toSet());
    }

    /** Returns the offsets of the arguments in the order that the constructor call evaluates them. */
    private List<Integer> uses() {
        List<Integer> offsets = new ArrayList<>();
        call(argument -> {
            offsets.add(argument.offset());
            return argument.value();
        });
        return offsets;
    }

    private Expr call(Function<Argument, Expr> use) {
        List<Expr> arguments = new ArrayList<>();
        for (Parameter parameter : signature.parameters()) {
            arguments.add(parameter.forwardsTo() == null ? own(parameter, use) : forwarded(parameter, use));
        }
        String owner = signature.methodOwner();
        if (owner != null) {
            Expr invocation = new Expr.Seq(
                    List.of(new Expr.MethodName(site.tag(), owner), Expr.around("(", Expr.commas(arguments), ")")));
            return onSite("<" + host + ">method", Expr.around("() -> ", new Expr.Witness(site.tag(), invocation), ""));
        }
        Expr type = Expr.around("new ", new Expr.TypeName(site.tag()), signature.infersTypes() ? "<>" : "");
        Expr call = new Expr.Seq(List.of(type, Expr.around("(", Expr.commas(arguments), ")")));
        return signature.infersTypes() ? new Expr.Witness(site.tag(), call) : call;
    }

    private Expr own(Parameter parameter, Function<Argument, Expr> use) {
        int last = settings.size() - 1;
        while (last >= 0 && !settings.get(last).names().contains(parameter.name())) {
            last--;
        }
        Expr value = last < 0 ? unset(parameter) : valueOf(settings.get(last), parameter, use);
        boolean mayBeUnset = false;
        for (Setting later : settings.subList(last + 1, settings.size())) {
            if (later.gives() == Gives.ENTRIES) {
                value = take(use.apply(later.argument()), parameter, value);
                mayBeUnset = true;
            }
        }
        if (parameter.presence() == Presence.OPTIONAL) {
            return Argument.helper("optional", parameter, value);
        }
        return mayBeUnset && parameter.isRequired() ? Argument.required(value, parameter, site) : value;
    }

    private static Expr unset(Parameter parameter) {
        return mayBeEmpty(parameter) ? new Expr.Glue("CallV1.list()") : Argument.absent(parameter);
    }

    /** Returns whether this is a list of children, which is simply empty when the tag has no content. */
    static boolean mayBeEmpty(Parameter parameter) {
        return parameter.name().equals(Signature.CHILDREN)
                && parameter.isRequired()
                && (parameter.takes() == Takes.LIST || parameter.takes() == Takes.ELEMENT_LIST);
    }

    private Expr valueOf(Setting setting, Parameter parameter, Function<Argument, Expr> use) {
        Expr value = use.apply(setting.argument());
        return setting.gives() == Gives.OWN
                ? value
                : Argument.checked(
                        field(value, parameter.name()), setting.argument().offset(), parameter, site);
    }

    private Expr take(Expr entries, Parameter parameter, Expr earlier) {
        String erasure = parameter.erasure() == null ? Argument.OBJECT : parameter.erasure();
        Expr arguments = Expr.commas(
                List.of(entries, Expr.string(parameter.name()), new Expr.Glue(erasure + ".class"), earlier));
        return onSite(parameter.typeArgument() + "take", arguments);
    }

    private Expr forwarded(Parameter parameter, Function<Argument, Expr> use) {
        List<Expr> items = new ArrayList<>();
        for (Setting setting : settings) {
            switch (setting.gives()) {
                case FORWARDED ->
                    items.addAll(List.of(Expr.string(setting.names().get(0)), use.apply(setting.argument())));
                case FORWARDED_SET, ENTRIES -> items.add(use.apply(setting.argument()));
                case FIELDS ->
                    setting.names().stream()
                            .filter(name -> signature.own(name) == null)
                            .forEach(name -> {
                                if (!name.equals(parameter.name())) {
                                    items.add(Expr.string(name));
                                }
                                items.add(field(use.apply(setting.argument()), name));
                            });
                case OWN, NOTHING -> {}
            }
        }
        Expr set = Expr.around("new " + parameter.erasure() + "(", onSite("forwarded", Expr.array(items)), ")");
        return parameter.presence() == Presence.OPTIONAL ? Argument.helper("optional", parameter, set) : set;
    }

    private Expr onSite(String method, Expr arguments) {
        return new Expr.Seq(List.of(site, Expr.around("." + method + "(", arguments, ")")));
    }

    private static Expr field(Expr record, String name) {
        return Expr.around("", record, "." + name + "()");
    }

    private static String variable(Argument argument) {
        return "$" + argument.offset();
    }
}
