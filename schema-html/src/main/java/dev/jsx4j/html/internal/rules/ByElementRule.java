package dev.jsx4j.html.internal.rules;

import dev.jsx4j.html.internal.inspect.ElementRule;
import dev.jsx4j.html.internal.inspect.InspectedTag;

/** Leads to the checks that concern one kind of element. A page loads and runs only those of the elements that it has. */
final class ByElementRule extends ElementRule {
    @Override
    protected void check(InspectedTag element) {
        switch (element.id()) {
            case "head" -> MetaRule.checkHead(element);
            case "meta" -> MetaRule.checkMeta(element);
            case "base" -> LinkRule.checkBase(element);
            case "link" -> LinkRule.checkLink(element);
            case "script" -> ScriptRule.check(element);
            case "img" -> {
                ImageRule.check(element);
                SourceRule.checkImage(element);
            }
            case "source" -> SourceRule.checkSource(element);
            case "picture" -> SourceRule.checkPicture(element);
            case "audio", "video" -> SourceRule.checkPlayer(element);
            case "map" -> ImageMapRule.checkMap(element);
            case "area" -> ImageMapRule.checkArea(element);
            case "input" -> InputRule.check(element);
            case "select" -> SelectRule.checkSelect(element);
            case "optgroup" -> SelectRule.checkGroup(element);
            case "option" -> SelectRule.checkOption(element);
            case "label" -> FormControlRule.checkLabel(element);
            case "textarea" -> FormControlRule.checkTextArea(element);
            case "progress" -> FormControlRule.checkProgress(element);
            case "meter" -> FormControlRule.checkMeter(element);
            case "time" -> StructureRule.checkTime(element);
            case "main" -> StructureRule.checkMain(element);
            case "style" -> StructureRule.checkStyle(element);
            case "li" -> StructureRule.checkItem(element);
            case "colgroup" -> StructureRule.checkColumnGroup(element);
            case "embed" -> StructureRule.checkEmbed(element);
            case "annotation-xml" -> StructureRule.checkAnnotation(element);
            case "custom-element" -> StructureRule.checkCustomElement(element);
            case "svg-a" -> NamesakeRule.checkSvgLink(element);
            case "svg-script", "svg-style", "svg-title" -> NamesakeRule.requireAncestor(element, "svg");
            case "select-div" -> NamesakeRule.requireAncestor(element, "select");
            case "template-div" -> NamesakeRule.checkTemplateDiv(element);
            default -> {}
        }
    }
}
