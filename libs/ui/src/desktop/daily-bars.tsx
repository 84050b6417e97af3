import type { ReactNode } from 'react';
import {
  Bar,
  BarChart,
  CartesianGrid,
  Legend,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import { money } from '../format/money';
import { count } from '../format/number';
import { platform } from '../platform';

export interface DailyBarsProps<Day> {
  readonly days: readonly Day[];
  readonly series: readonly (readonly [name: string, value: (day: Day) => number])[];
  /** The values are minor units. */
  readonly isMoney?: boolean;
}

const COLOURS = ['var(--brand)', '#e0a030', '#1f6f6b'];
const axis = { tickLine: false, axisLine: false, tick: { fill: '#675a52', fontSize: 12 } };

export default function DailyBars<Day extends { date: string }>({
  days,
  series,
  isMoney,
}: DailyBarsProps<Day>): ReactNode {
  const format = (value: unknown): string =>
    isMoney
      ? money({ amount: Number(value), currency: platform().currency })
      : count(Number(value));
  return (
    <ResponsiveContainer initialDimension={{ width: 400, height: 240 }}>
      <BarChart data={days} barGap={0}>
        <CartesianGrid vertical={false} stroke="#ece2d8" />
        <XAxis
          {...axis}
          dataKey="date"
          tickFormatter={(date: string) => date.slice(5)}
          minTickGap={24}
        />
        <YAxis {...axis} tickFormatter={format} allowDecimals={false} width={isMoney ? 68 : 36} />
        <Tooltip formatter={format} cursor={{ fill: '#faf6f1' }} itemStyle={{ color: '#2b2320' }} />
        <Legend
          iconType="circle"
          itemSorter={null}
          formatter={(name: string) => <small>{name}</small>}
        />
        {series.map(([name, value], index) => (
          <Bar
            key={name}
            name={name}
            dataKey={value}
            fill={COLOURS[index]}
            radius={[3, 3, 0, 0]}
            isAnimationActive={false}
          />
        ))}
      </BarChart>
    </ResponsiveContainer>
  );
}
