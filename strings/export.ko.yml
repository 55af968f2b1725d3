# `prd-bot export`와 `prd-bot history`.
export:
  title: 현재 유효한 규칙
  # 이 문장이 든 파일은 다음 내보내기가 덮어쓸 수 있어요.
  made_by: prd-bot export로 만든 파일이에요. 바꾸려면 피치를 수정한 뒤 다시 내보내 주세요.
  about: >-
    활성 피치의 요구 사항이에요. 대체되거나 폐기된 피치는 뺐어요. 규칙마다 출처 파일과 그 안의 번호를 적었어요.
    규칙과 엣지 케이스대로 만들고, 범위에서 제외한 것은 만들지 마세요.
  source: "출처: {path}"
  other_rules: 스토리 밖의 규칙
  none: 내보낼 활성 피치가 없어요.
  no_stories: "{path} 파일에서 스토리를 찾지 못해 글만 그대로 내보냈어요. 제목 줄이 프로필과 같은지 확인해 주세요."
  stale: "{path} 파일은 전에 내보낸 것이고, 이제 유효한 내용이 없어요. 지워 주세요."
  # Gherkin이 정한 한국어 키워드예요.
  gherkin:
    feature: 기능
    rule: 규칙
    scenario: 시나리오
    given: 조건
    when: 만일
    then: 그러면
    and: 그리고
    but: 하지만
  problem:
    no_pitch: '{root}에서 "{name}"에 맞는 피치를 읽지 못했어요. 활성 피치는 "prd-bot list"로 볼 수 있어요.'
    ambiguous: '"{name}"에 맞는 피치가 여럿이에요. 다음 경로 중 하나를 적어 주세요: {paths}'
    no_domain: '"{domain}" 도메인은 없어요. 있는 도메인: {domains}'
    superseded: "{name} 피치는 이제 유효하지 않아요. 이를 대체한 피치를 내보내 주세요: {paths}"
    withdrawn: '{name} 피치는 폐기됐고, 활성 피치만 내보낼 수 있어요. 규칙은 "prd-bot history"로 볼 수 있어요.'
    among_pitches: "--out {out} 위치는 피치 폴더 안에 파일을 쓰게 돼요. 바깥의 폴더를 골라 주세요."
    not_ours: "{path} 파일이 이미 있고 내보내기로 만든 것이 아니어서 아무것도 쓰지 않았어요. 파일을 옮기거나 다른 --out을 골라 주세요."
    unwritable: "{path} 파일을 쓰지 못했어요({cause}). 다른 --out을 골라 주세요."
  history:
    active: 활성
    superseded: 대체됨
    withdrawn: 폐기됨
    first: 첫 버전이에요.
    update: "{names} 피치를 수정했어요."
    split: "{names} 피치에서 나뉘었어요."
    fold: "{names} 피치를 하나로 합쳤어요."
    absent: "{name} 피치를 대체하는데, 그 파일이 없거나 읽을 수 없어서 규칙을 비교하지 못했어요."
    unchanged: 바뀐 규칙은 없어요.
    elsewhere: "{name} 피치로 간 규칙: {count}개"
    added: 추가
    changed: 변경
    was: 이전
    removed: 삭제
