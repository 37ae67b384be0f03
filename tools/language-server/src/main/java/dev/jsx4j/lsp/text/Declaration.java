package dev.jsx4j.lsp.text;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/**
 * A type or one of its members, as far as its source alone tells.
 *
 * @param signature its heading, such as {@code record Card(String title)}
 * @param types a type's supertypes or a method's result, as they are written
 * @param comment its Javadoc, or an empty string
 * @param nameStart the offset of its name, which lies between {@code start} and {@code end}
 */
public record Declaration(
        String name,
        ElementKind kind,
        Set<Modifier> modifiers,
        String signature,
        List<String> types,
        String comment,
        int start,
        int nameStart,
        int end,
        List<Declaration> members) {

    public boolean isType() {
        return kind.isClass() || kind.isInterface();
    }
}
