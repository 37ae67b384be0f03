package dev.jsx4j;

import dev.jsx4j.internal.element.Expansion;
import dev.jsx4j.spi.Markup;

/**
 * A reusable piece of markup. A record that implements this interface can be used as a tag, and its record components
 * are the tag's attributes. What stands between the tags goes to the one named {@code children}.
 *
 * <pre>{@code
 * record Note(String author, Element<Memo> children) implements Component<Memo> {
 *     public Element<Memo> render() {
 *         return <para>{author} says: {children}</para>;
 *     }
 * }
 *
 * Element<Memo> memo = <memo><Note author="Ada">Lunch is at noon.</Note></memo>;
 * }</pre>
 *
 * <p>An attribute is required unless it is an {@code Optional} or is annotated {@code Nullable}. A component is itself
 * an element, so plain Java can make one with {@code new} and render it. A static method that returns an element can be
 * a tag too, and needs no interface.
 *
 * @param <H> the class of the host whose markup this renders
 */
public interface Component<H> extends Element<H> {
    /**
     * Returns this component's markup. To render nothing, return {@code <></>}, and never {@code null}.
     *
     * <p>This runs once for each use of the component, when the markup around that use is evaluated. If a component is
     * itself handed to a renderer, it runs on each render.
     */
    Element<H> render();

    @Override
    default Markup<H> toMarkup() {
        return Expansion.expand(this);
    }
}
