export { cityKey, findCity, suggestCities } from './cities';
