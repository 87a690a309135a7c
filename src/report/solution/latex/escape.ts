import { typeset, typesetNotation } from '../../display/typeset.js';
import { plainText } from '../../plain-text.js';

function pairs(list: string): [string, string][] {
  return list.split(/\s+/).map((entry) => [entry[0]!, entry.slice(1)]);
}

/** Characters that only the mathematics fonts have. */
const MATH = new Map(
  pairs(String.raw`α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta
    κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi ρ\rho σ\sigma τ\tau φ\varphi χ\chi ψ\psi ω\omega
    Γ\Gamma Δ\Delta Λ\Lambda Σ\Sigma Ω\Omega →\rightarrow ←\leftarrow ↑\uparrow ↓\downarrow
    ↔\leftrightarrow ⇒\Rightarrow ⇔\Leftrightarrow ·\cdot •\bullet ×\times ÷\div ±\pm −- ∪\cup
    ∩\cap ⊇\supseteq ⊆\subseteq ∈\in ∉\notin ∅\emptyset ∧\wedge ∨\vee ¬\neg ∀\forall ∃\exists
    ≤\leq ≥\geq ≠\neq ≡\equiv ⊣\dashv ⊢\vdash ⊥\bot ⊕\oplus ∘\circ ⟨\langle ⟩\rangle ′' ⁺^+ ⁿ^n
    ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9`),
);

const IN_PROSE = new Map(
  pairs(String.raw`\\textbackslash{} {\{ }\} $\$ &\& #\# %\% _\_ ^\textasciicircum{}
    ~\textasciitilde{} <\textless{} >\textgreater{} |\textbar{} "\texttt{"} [{[} ]{]} *{*}`),
).set('\u00a0', '~');

function math(character: string): string | undefined {
  const command = MATH.get(character);
  return command && `\\(${command}\\)`;
}

/** Running text. A line break stays one. */
export function prose(text: string): string {
  const escaped = (line: string): string =>
    typeset(plainText(line)).replace(
      /-(?=-)|`|[^\w ]|_/gu,
      (character, at: number, whole: string) => {
        const isLigature = character === '`' || (character === '-' && whole[at + 1] === '-');
        return isLigature
          ? `{${character}}`
          : (IN_PROSE.get(character) ?? math(character) ?? character);
      },
    );
  return text.split('\n').filter(Boolean).map(escaped).join('\\newline ');
}

/** Grammar symbols, in the typewriter font, which has every ASCII character at its own code. */
export function notation(text: string): string {
  const escaped = (line: string): string =>
    plainText(line).replace(/[^a-zA-Z\d]/gu, (character, at: number, whole: string) => {
      if (character === ' ') return at === 0 || whole[at - 1] === ' ' ? '~' : ' ';
      if (character === '/') return '/\\allowbreak{}';
      if (character === "'") return /[\w']/.test(whole[at - 1] ?? '') ? math('′')! : character;
      if (/[\\{}$&#%_^~]/.test(character)) return `\\symbol{${character.charCodeAt(0)}}`;
      const isLigature =
        character === '`' || (character === whole[at + 1] && /[ -~]/.test(character));
      return isLigature ? `${character}\\kern0pt ` : (math(character) ?? character);
    });
  return text && `\\texttt{${typesetNotation(text).split('\n').map(escaped).join('\\newline ')}}`;
}
