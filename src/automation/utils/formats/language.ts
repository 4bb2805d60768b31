const SCRIPTS = { ja: /[\p{sc=Hira}\p{sc=Kana}]/u, zh: /\p{sc=Han}/u, ar: /\p{sc=Arab}/u };
const SAMPLE_LENGTH = 2000;

const COMMON_WORDS = Object.entries({
  en: 'the and is are of to this that with for you have not was it hello',
  de: 'der die das und ist nicht ein eine ich mit für auf sie wir den hallo',
  nl: 'de het een en is niet van ik dat met voor zijn op dit wij',
  fr: 'le la les et est un une des je pas pour que dans vous ce bonjour',
  es: 'el la los las y es un una que por para con no del esto hola',
  it: 'il la che è di un una per non con sono gli della questo ciao',
  pt: 'o os as e é um uma que não para com do da isto olá',
  pl: 'i w nie jest to się na że z do jak dla są czy',
  tr: 'bir ve bu için ile değil çok da ben ne var olarak merhaba',
}).map(([language, words]) => ({ language, words: new Set(words.split(' ')) }));

/** A guess among twelve languages, by script and by the most common words. */
export function guessLanguage(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH).toLowerCase();
  const byScript = Object.entries(SCRIPTS).find(([, script]) => script.test(sample));
  if (byScript) return byScript[0];
  const used = sample.split(/\P{L}+/u);
  const scores = COMMON_WORDS.map(({ words }) => used.filter((word) => words.has(word)).length);
  const best = Math.max(...scores);
  return best > 0 ? COMMON_WORDS[scores.indexOf(best)]?.language : undefined;
}
