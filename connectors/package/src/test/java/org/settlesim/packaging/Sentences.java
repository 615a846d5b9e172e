package org.settlesim.packaging;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import org.settlesim.packaging.MainSources.Node;

/**
 * Finds main code that treats a sentence as data. It follows a sentence along a chain of calls, and into a variable,
 * a loop or a lambda, but not into another method.
 */
final class Sentences {
    private static final String NOTE = "org.settlesim.core.note.Note";

    private static final Set<String> SEARCHES = Set.of(
            "contains",
            "startsWith",
            "endsWith",
            "indexOf",
            "lastIndexOf",
            "matches",
            "regionMatches",
            "replace",
            "replaceAll",
            "replaceFirst",
            "split",
            "substring");

    private Sentences() {}

    /** Returns the calls that search or edit a note's words or an exception's message. */
    static List<Node> searches() {
        return MainSources.all(Tree.Kind.METHOD_INVOCATION)
                .filter(Sentences::isSearch)
                .toList();
    }

    /** Returns the uses of a method such as notes() that has a twin such as codedNotes(), outside its class and other fronts. */
    static List<Node> callsOfFronts() {
        return Stream.of(Tree.Kind.METHOD_INVOCATION, Tree.Kind.MEMBER_REFERENCE)
                .flatMap(MainSources::all)
                .filter(call -> isFront(call.element()) && !isInFront(call))
                .toList();
    }

    private static boolean isSearch(Node call) {
        if (call.element() == null) {
            return false;
        }
        String name = call.element().getSimpleName().toString();
        List<? extends Tree> arguments = ((MethodInvocationTree) call.tree()).getArguments();
        return switch (call.element().getEnclosingElement().toString()) {
            case "java.lang.String" -> SEARCHES.contains(name) && hasSentenceAsReceiver(call);
            case "java.util.regex.Pattern" -> arguments.stream().map(call::part).anyMatch(Sentences::isSentence);
            default -> false;
        };
    }

    private static boolean hasSentenceAsReceiver(Node call) {
        return ((MethodInvocationTree) call.tree()).getMethodSelect() instanceof MemberSelectTree select
                && isSentence(call.part(select).part(select.getExpression()));
    }

    private static boolean isSentence(Node node) {
        Element element = node.element();
        if (element == null) {
            return false;
        }
        if (node.tree() instanceof IdentifierTree && element instanceof VariableElement) {
            TreePath declared = node.trees().getPath(element);
            return declared != null && holdsSentence(new Node(declared, node.trees()));
        }
        if (!(node.tree() instanceof MethodInvocationTree)) {
            return false;
        }
        String owner = element.getEnclosingElement().toString();
        return isFront(element)
                || element.getSimpleName().contentEquals("getMessage")
                || (owner.equals(NOTE) && element.getSimpleName().contentEquals("text"))
                || (owner.startsWith("java.") && hasSentenceAsReceiver(node));
    }

    private static boolean holdsSentence(Node variable) {
        Node around = variable.parent();
        if (around.tree() instanceof EnhancedForLoopTree loop) {
            return isSentence(around.part(loop.getExpression()));
        }
        if (around.tree() instanceof LambdaExpressionTree) {
            return around.parent().tree() instanceof MethodInvocationTree && hasSentenceAsReceiver(around.parent());
        }
        return variable.tree() instanceof VariableTree declaration
                && declaration.getInitializer() != null
                && isSentence(variable.part(declaration.getInitializer()));
    }

    private static boolean isFront(Element method) {
        return method != null
                && method.getKind() == ElementKind.METHOD
                && method.getEnclosingElement().getEnclosedElements().stream()
                        .anyMatch(twin -> twin.getKind() == ElementKind.METHOD
                                && twin.getSimpleName().toString().equalsIgnoreCase("coded" + method.getSimpleName()));
    }

    private static boolean isInFront(Node call) {
        for (TreePath around = call.path(); around != null; around = around.getParentPath()) {
            Tree.Kind kind = around.getLeaf().getKind();
            Element element = call.trees().getElement(around);
            if (kind == Tree.Kind.METHOD
                    ? isFront(element)
                    : kind == Tree.Kind.CLASS
                            && call.element().getEnclosingElement().equals(element)) {
                return true;
            }
        }
        return false;
    }
}
