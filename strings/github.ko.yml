story_issue:
  new: "{pitch}의 스토리 {label}에서 나온 이슈예요. PR #{number} 머지로 추가됐어요."
  changed: "{pitch}의 스토리 {label}에서 나온 이슈예요. PR #{number} 머지로 {earlier}의 스토리가 바뀌었어요."
  story: 스토리
  rules: 규칙
  dropped: 스토리에서 빠진 내용
  fresh: "**(새 내용)**"
  cut: 나머지는 이슈에 담기에 너무 길어요. 피치에서 확인해 주세요.
  receipt: "새로 생기거나 바뀐 스토리의 이슈 {count}개를 열었어요"

github:
  partly_read: >-
    이 저장소의 피치 {total}개 중 일부만 읽을 수 있었어요. 다른 도메인과 겹치는 내용을 놓칠 수 있어요.
