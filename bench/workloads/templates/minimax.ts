import { template } from 'static-dispatch'

export interface Position {
  readonly score: number
  readonly moves: readonly Position[]
}

export const minimax: (position: Position, maximising: boolean) => number = template(
  ({ score, moves }: Position, maximising: boolean): number => {
    if (moves.length === 0) return score
    let best = maximising ? -1000 : 1000
    for (let i = 0; i < moves.length; i++) {
      const value = minimax(moves[i], !maximising)
      if (maximising ? value > best : value < best) best = value
    }
    return best
  },
)
