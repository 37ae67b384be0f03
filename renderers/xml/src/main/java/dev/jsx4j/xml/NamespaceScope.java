package dev.jsx4j.xml;

import dev.jsx4j.xml.XmlPart.XmlName;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The namespaces in force inside one element. A namespace goes by the attribute that declares it: {@code xmlns} for the
 * default one, and {@code xmlns:media} for the prefix {@code media}.
 */
final class NamespaceScope {
    private static final String XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
    private static final String XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

    /** Outside the root there is no default namespace, and only the prefix of {@code xml:lang} is known. */
    static final NamespaceScope DOCUMENT = new NamespaceScope(null, Map.of("xmlns", "", "xmlns:xml", XML_NAMESPACE));

    private final @Nullable NamespaceScope outer;
    private final Map<String, String> declared;

    private NamespaceScope(@Nullable NamespaceScope outer, Map<String, String> declared) {
        this.outer = outer;
        this.declared = declared;
    }

    /**
     * Returns the scope of a child element, with the declarations that its template and its schema ask for.
     *
     * @param attributes the attributes that are set, with their values
     * @param complaints is told of each breach of the rules for namespaces, in words that follow the element's tag
     */
    NamespaceScope enter(XmlName tag, Map<XmlName, String> attributes, Consumer<String> complaints) {
        Map<String, String> wanted = new LinkedHashMap<>();
        wantFromSchema(tag, wanted, complaints);
        attributes.forEach((name, value) -> {
            wantFromSchema(name, wanted, complaints);
            if (XmlSyntax.isDeclaration(name.text())) {
                want(name.text(), value, wanted, complaints);
            }
        });
        wanted.entrySet().removeIf(declaration -> declaration.getValue().equals(lookUp(declaration.getKey())));
        NamespaceScope inner = new NamespaceScope(this, wanted);
        inner.checkNames(tag, attributes.keySet(), complaints);
        return inner;
    }

    /** Returns the declarations that this scope's element must write: those that were not in force around it. */
    Map<String, String> declared() {
        return declared;
    }

    private @Nullable String lookUp(String declaration) {
        for (NamespaceScope scope = this; scope != null; scope = scope.outer) {
            String uri = scope.declared.get(declaration);
            if (uri != null) {
                return uri;
            }
        }
        return null;
    }

    private void checkNames(XmlName tag, Iterable<XmlName> attributes, Consumer<String> complaints) {
        namespaceOfPrefix(tag.text(), complaints);
        Map<String, String> byMeaning = new HashMap<>();
        for (XmlName attribute : attributes) {
            String name = attribute.text();
            String uri = XmlSyntax.isDeclaration(name) ? null : namespaceOfPrefix(name, complaints);
            String twin = uri == null ? null : byMeaning.put(XmlSyntax.localPartOf(name) + " " + uri, name);
            if (twin != null) {
                complaints.accept("has both '" + twin + "' and '" + name + "', whose prefixes mean the same namespace");
            }
        }
    }

    private @Nullable String namespaceOfPrefix(String name, Consumer<String> complaints) {
        String prefix = XmlSyntax.prefixOf(name);
        String uri = prefix.isEmpty() ? null : lookUp("xmlns:" + prefix);
        if (uri == null && !prefix.isEmpty()) {
            complaints.accept("uses the prefix '" + prefix + "', which nothing declares");
        }
        return uri;
    }

    private static void wantFromSchema(XmlName name, Map<String, String> wanted, Consumer<String> complaints) {
        for (Map.Entry<String, Object> trait : name.namespaces()) {
            if (trait.getValue() instanceof String uri && XmlSyntax.isName(trait.getKey())) {
                want(trait.getKey(), uri, wanted, complaints);
            } else {
                complaints.accept("has the trait '" + trait.getKey() + "', which declares no namespace");
            }
        }
    }

    private static void want(String declaration, String uri, Map<String, String> wanted, Consumer<String> complaints) {
        String rival = wanted.put(declaration, uri);
        if (rival != null && !rival.equals(uri)) {
            complaints.accept("gives '" + declaration + "' two values");
        } else if (uri.isEmpty() && !declaration.equals("xmlns")) {
            complaints.accept("leaves '" + declaration + "' empty, but a prefix needs a namespace");
        } else if (declaration.equals("xmlns:xmlns")
                || uri.equals(XMLNS_NAMESPACE)
                || declaration.equals("xmlns:xml") != uri.equals(XML_NAMESPACE)) {
            complaints.accept("declares with '" + declaration + "' a prefix or a namespace that XML reserves");
        }
    }
}
