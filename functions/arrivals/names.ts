// What a column's name says about it, in English, German, French, Spanish, Italian, Portuguese, Dutch,
// the Nordic languages, Polish and Czech. Words are in lower case, without accents.
import type { Direction } from '../model/settings.ts';
import { folded } from './times/date-words.ts';

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const ARRIVAL =
  words(`arrival arrivals arrive arrives arrived arriving arr eta ankunft ankunfts ankunfte arrivee arrivees
  llegada llegadas arrivo arrivi chegada chegadas aankomst ankomst ankomstid przyjazd przyjazdu przybycia przybycie przylot
  prijezd prijezdu prichod prichodu saapuminen saapumis`);
const TIME = words(`time times timestamp datetime ts when clock epoch minute minutes min mins minuten minutos minuti
  zeit uhrzeit zeitpunkt zeitstempel uhr heure horaire horodatage hora horario ora orario tijd tijdstip tid tidpunkt
  tidspunkt klokkeslett klokken klockslag kl czas godzina cas aika kello hour hhmm seconds`);
/** Times at which a rider is ready, in trades that do not say "arrival". */
const READY = words('pickup pick checkin check ready landing landed lands takeout abholung abhol abholzeit recogida');
const DATE = words('date datum fecha data dato dia day tag jour giorno dag dzien paiva paivamaara pvm');
const DEPARTURE =
  words(`departure departures depart departs departing dep etd leave leaves leaving return returns dropoff drop
  outbound abfahrt abfahrts abflug abflugs abreise ruckfahrt ruckflug retour salida salidas regreso partenza partenze ritorno saida partida
  partidas vertrek avgang afgang avreise afrejse avresa odjazd odjazdu odlot wylot wylotu wyjazd wyjazdu odjezd odjezdu odlet odletu lahto`);
const OTHER_TIME =
  words(`checkout end duration elapsed delay wait waiting travel created updated modified booked booking registered submitted
  paid birth birthday born dob expiry expires zone dauer geburts buchungs
  duree naissance duracion nacimiento durata nascita duracao nascimento duur geboorte urodzenia`);
const CODE = words(`id ids no nr num number nummer numero code ref reference key uuid index flight gate terminal phone
  tel telefon telephone mobile room zip seat age price fare`);
const PERSON = words(`name names rider guest passenger person customer client participant attendee kayaker paddler who
  traveler traveller nom nombre nome naam navn namn imie nazwisko jmeno nimi gast teilnehmer fahrgast nachname surname
  passager pasajero passageiro passeggero cliente ospite`);
const PEOPLE = words(`people persons pax passengers guests riders travelers travellers attendees participants headcount
  heads attending players occupancy kayakers paddlers ppl personen gaste teilnehmer fahrgaste passagiere pers personnes passagers personas pasajeros
  persone passeggeri ospiti pessoas passageiros passagiers gasten personer osoby osob henkiloa partysize groupsize
  gruppengroße gruppengrosse groepsgrootte`);
const GROUP = words('party group head gruppe gruppen groupe grupo gruppo groep');
const COUNT = words(`count size qty quantity seats anzahl zahl taille nombre nb quantite cantidad tamano quantidade
  tamanho quantita aantal antal antall liczba pocet`);
const SOME_PEOPLE = words(`adults adult children child kids infants erwachsene erw kinder ki adultes enfants adultos
  ninos adulti bambini volwassenen kinderen students pupils teachers coaches staff`);
const PLACES = words('tickets places');
const FILLER = words('of the in at your how many total de d l la du del di da do der van des am um');
const UNIT =
  words(`s sec secs second ms millis milliseconds h hr hrs hours hh mm ss dd d m yyyy yy tt jjjj utc gmt local iso
  am pm text string int integer float number numeric optional required unit units format since after from opening`);

/** German, Dutch and the Nordic languages run words together. */
const COMPOUND =
  /^(ankunfts?|aankomst|ankomst|arrival|saapumis|abfahrts?|abflugs?|abhol|geburts|geboorte|buchungs|vertrek|departure|pickup|personen|teilnehmer|passenger)(?:s?(?=[a-z]{3}))/;

export function wordsOf(name: string): string[] {
  if (name.length > 120) return [];
  const parts = folded(name.replace(/([a-z])([A-Z])/g, '$1 $2')).match(/\p{L}+|\d+/gu) ?? [];
  return parts.flatMap((part) => part.replace(COMPOUND, '$1 ').split(' ')).filter((word) => !FILLER.has(word));
}

const any = (found: string[], ...sets: Set<string>[]): boolean =>
  found.some((word) => sets.some((set) => set.has(word)));
const only = (found: string[], ...sets: Set<string>[]): boolean =>
  found.length > 0 && found.every((word) => sets.some((set) => set.has(word)));

/** 2 where a name fits and says nothing else, 1 where it fits, 0 where it does not. */
export type Fit = 0 | 1 | 2;

export interface Meaning {
  /** Which moment it is about, if any. */
  moment: 'arrival' | 'any' | 'other' | undefined;
  time: Fit;
  date: Fit;
  /** At 1 it may count people, or only some of them. */
  party: Fit;
  /** Whether it counts one kind of people, such as children. */
  somePeople: boolean;
  /** Higher for a better name of a rider; 0 for none. */
  id: number;
  /** Whether numbers under it are labels or counts, and so no times. */
  counts: boolean;
  /** Whether it gives only a unit or a format, like `hh:mm`. */
  unit: boolean;
}

function partyFit(found: string[], name: string): Fit {
  const numbered = /^(#|(no|nr|num|number|numero|n)\b)/i.test(name);
  const rest = found.filter((word) => !/^(no|nr|num|number|numero|n)$/.test(word));
  if (/^how many (people|persons|guests|passengers|of you)\b(?!.*\b(need|under|over|with|child))/i.test(name)) return 2;
  if (only(rest, PEOPLE, COUNT, GROUP, PERSON)) {
    if (any(rest, PEOPLE, COUNT) || (numbered && any(rest, GROUP))) return 2;
    if (found.join() === 'party') return 2;
  }
  return !any(rest, CODE) && any(rest, PEOPLE, COUNT, SOME_PEOPLE, PLACES, GROUP) ? 1 : 0;
}

function idRank(found: string[]): number {
  if (found.join() === 'id') return 5;
  if (only(found, PERSON) || found.join() === 'full,name') return 4;
  if (any(found, PERSON) || only(found, GROUP)) return 3;
  return found.some((word) => /^(id|ref|reference|booking|uuid)$/.test(word)) ? 2 : 0;
}

function meaningIn(name: string, direction: Direction): Meaning {
  const found = wordsOf(name);
  const [wanted, opposite] = direction === 'drop-off' ? [DEPARTURE, ARRIVAL] : [ARRIVAL, DEPARTURE];
  const fit = (fits: boolean): Fit => (fits ? (only(found, wanted, TIME, READY, DATE, UNIT) ? 2 : 1) : 0);
  const time = fit(any(found, wanted, ARRIVAL, TIME, READY));
  const date = fit(any(found, DATE));
  const party = partyFit(found, name);
  const some = time || date ? 'any' : undefined;
  return {
    moment: any(found, OTHER_TIME, opposite) ? 'other' : any(found, wanted) ? 'arrival' : some,
    time,
    date,
    party,
    somePeople: party === 1 && any(found, SOME_PEOPLE),
    id: time || date ? 0 : idRank(found),
    counts: party > 0 || any(found, CODE) || name === '#',
    unit: only(found, UNIT, TIME, DATE) || /^[([].*[)\]]$/.test(name),
  };
}

const MAX_REMEMBERED = 500;
/** Each name is asked about several times, and a server meets the same ones again and again. */
const remembered = new Map<string, Meaning>();

export function meaningOf(name: string, direction: Direction = 'pick-up'): Meaning {
  if (remembered.size === MAX_REMEMBERED) remembered.clear();
  const meaning = remembered.get(direction + name) ?? meaningIn(name, direction);
  if (name.length <= 120) remembered.set(direction + name, meaning);
  return meaning;
}

const squashed = (name: string): string => folded(name).replace(/[\s\p{Cf}_-]+/gu, '');

/** Where a setting points: a name, exactly or in any case, or else a position from 1. Below 0 if nowhere. */
export function indexNamed(names: readonly string[], wanted: string | number): number {
  if (typeof wanted === 'number') return wanted <= names.length ? wanted - 1 : -1;
  const exact = names.indexOf(wanted);
  if (exact >= 0) return exact;
  if (/^\d+$/.test(wanted)) return indexNamed(names, Number(wanted));
  const plain = squashed(wanted);
  return names.findIndex((name) => squashed(name) === plain);
}
