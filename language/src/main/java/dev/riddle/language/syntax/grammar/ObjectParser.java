package dev.riddle.language.syntax.grammar;

import dev.riddle.language.source.Source;
import dev.riddle.language.source.Span;
import dev.riddle.language.syntax.xtext.parser.antlr.internal.InternalRiddleParser;
import dev.riddle.solver.cnf.IntList;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.jspecify.annotations.Nullable;

/**
 * The generated parser, for tokens that are known to fit. It records one span per object in place
 * of Xtext's node model, which would cost a dozen nodes for each operand.
 */
final class ObjectParser extends InternalRiddleParser {
  private final Source source;
  private final TokenFeed feed;
  private final IntList ruleStarts = new IntList();
  private final List<@Nullable EObject> ruleObjects = new ArrayList<>();
  private IdentityHashMap<EObject, Span> spans = new IdentityHashMap<>();

  ObjectParser(Source source, TokenFeed feed) {
    super(feed, GrammarLoader.ACCESS);
    this.source = source;
    this.feed = feed;
  }

  Span spanOf(EObject object) {
    return Objects.requireNonNull(spans.get(object));
  }

  /** Lets go of the objects parsed so far. */
  void forget() {
    spans = new IdentityHashMap<>();
  }

  @Override
  protected void enterRule() {
    if (state.backtracking == 0) {
      ruleStarts.add(feed.index());
      ruleObjects.add(null);
    }
  }

  @Override
  protected void leaveRule() {
    closeObject();
    ruleStarts.removeLast();
    ruleObjects.remove(ruleObjects.size() - 1);
  }

  private void closeObject() {
    EObject object = ruleObjects.get(ruleObjects.size() - 1);
    if (object != null) {
      int start = feed.token(ruleStarts.get(ruleStarts.size() - 1)).start();
      int end = feed.token(feed.index() - 1).end();
      spans.put(object, new Span(source, start, Math.max(start, end)));
    }
  }

  private EObject create(EClassifier type) {
    closeObject();
    EObject object = EcoreUtil.create((EClass) type);
    ruleObjects.set(ruleObjects.size() - 1, object);
    return object;
  }

  @Override
  protected EObject createModelElement(AbstractRule rule) {
    return create(rule.getType().getClassifier());
  }

  @Override
  protected EObject createModelElementForParent(AbstractRule rule) {
    return createModelElement(rule);
  }

  @Override
  protected EObject forceCreateModelElement(Action action, EObject current) {
    return create(action.getType().getClassifier());
  }

  @Override
  protected EObject forceCreateModelElementAndSet(Action action, EObject current) {
    EObject object = forceCreateModelElement(action, current);
    set(object, action.getFeature(), current, "");
    return object;
  }

  @Override
  protected EObject forceCreateModelElementAndAdd(Action action, EObject current) {
    EObject object = forceCreateModelElement(action, current);
    add(object, action.getFeature(), current, "");
    return object;
  }

  @Override
  protected void set(EObject owner, String feature, Object value, String rule, INode node) {
    owner.eSet(owner.eClass().getEStructuralFeature(feature), plain(value));
  }

  @Override
  @SuppressWarnings("unchecked") // The grammar gives each list values of its own type.
  protected void add(EObject owner, String feature, Object value, String rule, INode node) {
    Object list = owner.eGet(owner.eClass().getEStructuralFeature(feature));
    ((InternalEList<Object>) list).addUnique(plain(value));
  }

  private static Object plain(Object value) {
    if (value instanceof org.antlr.runtime.Token token) {
      return Objects.requireNonNullElse(token.getText(), "");
    }
    if (value instanceof AntlrDatatypeRuleToken words) {
      return Objects.requireNonNullElse(words.getText(), "");
    }
    return value;
  }

  @Override
  public Object match(IntStream stream, int type, org.antlr.runtime.BitSet follow) {
    Object token = feed.LT(1);
    state.failed = feed.LA(1) != type;
    if (!state.failed) {
      feed.consume();
    }
    return token;
  }

  @Override
  public void recover(IntStream stream, RecognitionException fault) {
    throw unexpected(fault);
  }

  static IllegalStateException unexpected(RecognitionException fault) {
    return new IllegalStateException("the parser refused tokens that it had recognized", fault);
  }

  @Override
  protected void registerRules(Grammar grammar) {
    // Only the node model looks rules up by name.
  }

  @Override
  protected void newCompositeNode(EObject grammarElement) {}

  @Override
  protected void newLeafNode(org.antlr.runtime.Token token, EObject grammarElement) {}

  @Override
  protected void afterParserOrEnumRuleCall() {}
}
